package loginkata.xray.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import loginkata.xray.model.Member;

/** A candidate interface: the methods that some callers use, which is all that they need to see. */
public record Role(String name, List<Member> methods, List<String> callers) {
    private static final int MOST = 8;

    /** One method makes no role, and a caller that needs dozens gains nothing by an interface. */
    private static final int FEWEST_METHODS = 2;

    private static final int MOST_METHODS = 12;

    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");

    private record Group(NavigableSet<Member> methods, NavigableSet<String> callers) {
        /** The caller must use half of the group, and the group must hold most of what the caller uses. */
        boolean suits(List<Member> used) {
            long common = used.stream().filter(methods::contains).count();
            return 2 * common >= methods.size()
                    && 2 * common > used.size()
                    && methods.size() + used.size() - common <= MOST_METHODS;
        }

        /** Overloads count once, since a call often fits them all. */
        boolean isRole() {
            return methods.stream().map(Member::name).distinct().count() >= FEWEST_METHODS;
        }
    }

    /** The weightiest first: methods times callers. */
    static List<Role> in(ClassModel model, Names names) {
        List<Role> roles = new ArrayList<>();
        for (Group group : largest(groups(model))) {
            List<Member> methods = List.copyOf(group.methods());
            List<String> callers = List.copyOf(group.callers());
            roles.add(new Role(names.nextRole(methods, callers), methods, callers));
        }
        return List.copyOf(roles);
    }

    private static List<Group> groups(ClassModel model) {
        Set<Member> statics = model.declarations().stream()
                .filter(declaration -> declaration.is(Trait.STATIC))
                .map(Declaration::member)
                .collect(Collectors.toSet());
        List<Map.Entry<String, List<Member>>> callers =
                new ArrayList<>(model.callers().entrySet());
        callers.sort(Comparator.comparingInt(caller -> -caller.getValue().size()));
        List<Group> groups = new ArrayList<>();
        for (Map.Entry<String, List<Member>> caller : callers) {
            List<Member> used = caller.getValue().stream()
                    .filter(method -> !statics.contains(method) && !OF_EVERY_OBJECT.contains(method.signature()))
                    .toList();
            if (!used.isEmpty() && used.size() <= MOST_METHODS) {
                Group group = groupFor(used, groups);
                group.methods().addAll(used);
                group.callers().add(caller.getKey());
            }
        }
        return groups;
    }

    private static Group groupFor(List<Member> used, List<Group> groups) {
        for (Group group : groups) {
            if (group.suits(used)) {
                return group;
            }
        }
        var group = new Group(new TreeSet<>(Member.FILE_ORDER), new TreeSet<>());
        groups.add(group);
        return group;
    }

    private static List<Group> largest(List<Group> groups) {
        return groups.stream()
                .filter(Group::isRole)
                .sorted(Comparator.comparingInt(
                        group -> -group.callers().size() * group.methods().size()))
                .limit(MOST)
                .toList();
    }
}
