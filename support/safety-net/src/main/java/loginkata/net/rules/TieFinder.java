package loginkata.net.rules;

import static com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType.SET;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.net.rules.Ties.Kind;
import loginkata.net.rules.Ties.Tie;

/** Starts from the methods that do a part's work, takes along whatever only they use, and sees what is still shared. */
final class TieFinder {
    private record Link(JavaMember user, JavaMember used, JavaAccess<?> site) {}

    private final JavaClass type;
    private final List<Link> links = new ArrayList<>();
    private final Set<JavaMember> leaving;

    private TieFinder(JavaClass type, List<JavaMethod> starts, CallGraph calls) {
        this.type = type;
        for (JavaMethod user : type.getMethods()) {
            for (JavaAccess<?> site : calls.accessesFrom(user)) {
                site.getTarget()
                        .resolveMember()
                        .filter(used -> used.getOwner().equals(type) && !used.equals(user))
                        .ifPresent(used -> links.add(new Link(user, used, site)));
            }
        }
        links.sort(Comparator.comparingInt((Link link) -> link.site().getLineNumber())
                .thenComparing(link -> link.used().getName()));
        leaving = new HashSet<>(starts);
        List<JavaMember> more;
        do {
            more = type.getMembers().stream()
                    .filter(member -> servesOnlyThem(member) || onlyLeadsToThem(member))
                    .toList();
        } while (leaving.addAll(more));
    }

    /** Looks into one class. The others get their turn when that one is clean. */
    static Optional<Ties> of(Verdict milestone, Design design) {
        List<String> workers = milestone.violations().stream()
                .filter(violation -> violation.kind() == Violation.Kind.NOT_EXTRACTED)
                .map(Violation::member)
                .toList();
        List<JavaMethod> methods = design.classes().stream()
                .filter(design.roles()::isCoordinator)
                .sorted(Comparator.comparing(JavaClass::getName))
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> workers.contains(Names.of(method.getOwner(), method.getName())))
                .toList();
        return methods.stream().findFirst().map(JavaMethod::getOwner).map(type -> {
            List<JavaMethod> starts = methods.stream()
                    .filter(method -> method.getOwner().equals(type))
                    .toList();
            return new TieFinder(type, starts, design.calls()).ties();
        });
    }

    private Ties ties() {
        List<Tie> left = links.stream()
                .filter(link -> leaving.contains(link.user()) && !leaving.contains(link.used()))
                .map(Link::used)
                .distinct()
                .filter(TieFinder::canTie)
                .map(this::tie)
                .sorted(Comparator.comparing(Tie::kind))
                .toList();
        Stream<JavaMember> inFileOrder = leaving.stream()
                .sorted(Comparator.comparingInt((JavaMember member) ->
                                member.getSourceCodeLocation().getLineNumber())
                        .thenComparing(JavaMember::getName));
        return new Ties(Names.of(type), names(inFileOrder), left);
    }

    private Tie tie(JavaMember shared) {
        List<Link> inside = usesOf(shared, true);
        boolean set = inside.stream()
                .anyMatch(link -> link.site() instanceof JavaFieldAccess access && access.getAccessType() == SET);
        return new Tie(
                shared.getName(),
                shared instanceof JavaMethod ? Kind.CALL_METHOD : set ? Kind.SET_FIELD : Kind.READ_FIELD,
                names(inside.stream().map(Link::user)),
                names(usesOf(shared, false).stream().map(Link::user)),
                Violation.at(inside.get(0).site(), "").place());
    }

    private boolean servesOnlyThem(JavaMember member) {
        return is(member, JavaModifier.PRIVATE)
                && !usesOf(member, true).isEmpty()
                && usesOf(member, false).isEmpty();
    }

    /** A method whose every call goes to those that are leaving, and that alone calls a private one, is their front. */
    private boolean onlyLeadsToThem(JavaMember member) {
        List<JavaMember> called = links.stream()
                .filter(link -> link.user().equals(member) && link.used() instanceof JavaMethod)
                .map(Link::used)
                .toList();
        return leaving.containsAll(called)
                && called.stream()
                        .anyMatch(method -> is(method, JavaModifier.PRIVATE)
                                && names(usesOf(method, false).stream().map(Link::user))
                                        .equals(List.of(member.getName())));
    }

    /** A constant or a collaborator can be shared; a variable or a method cannot. */
    private static boolean canTie(JavaMember member) {
        return member instanceof JavaMethod || (member instanceof JavaField && !is(member, JavaModifier.FINAL));
    }

    private List<Link> usesOf(JavaMember member, boolean inside) {
        return links.stream()
                .filter(link -> link.used().equals(member) && leaving.contains(link.user()) == inside)
                .toList();
    }

    private static boolean is(JavaMember member, JavaModifier modifier) {
        return member.getModifiers().contains(modifier);
    }

    private static List<String> names(Stream<JavaMember> members) {
        return members.map(JavaMember::getName).distinct().toList();
    }
}
