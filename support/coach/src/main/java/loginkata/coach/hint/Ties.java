package loginkata.coach.hint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import loginkata.xray.model.Member;

/** The members of a class that would leave together, and what holds them back. */
final class Ties {
    private static final int MAX_NAMES = 4;

    private final ClassModel model;
    private final Set<Member> leaving = new LinkedHashSet<>();

    /** Starts from the methods at these lines, and takes along whatever only they use. */
    Ties(ClassModel model, Collection<Integer> lines) {
        this.model = model;
        model.members().stream()
                .filter(member -> member.isMethod()
                        && lines.stream().anyMatch(line -> member.line() <= line && line <= member.endLine()))
                .forEach(leaving::add);
        List<Member> more;
        do {
            more = model.declarations().stream()
                    .filter(declaration -> !leaving.contains(declaration.member()))
                    .filter(declaration -> servesOnlyThem(declaration) || onlyLeadsToThem(declaration))
                    .map(Declaration::member)
                    .toList();
        } while (leaving.addAll(more));
    }

    List<String> leaving() {
        return leaving.stream()
                .sorted(Comparator.comparingInt(Member::line))
                .map(Member::name)
                .distinct()
                .toList();
    }

    /** One sentence for each member that they share with the rest of the class, fields first. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        for (Declaration declaration : model.declarations()) {
            Member shared = declaration.member();
            List<Member> inside = usersOf(shared, true);
            if (leaving.contains(shared) || inside.isEmpty() || !canTie(declaration)) {
                continue;
            }
            List<Member> outside = usersOf(shared, false);
            sentences.add((shared.isField() ? "field " : "method ") + shared.name() + " (line " + shared.line()
                    + "): used by " + names(inside) + (outside.isEmpty() ? "" : ", but also by " + names(outside)));
        }
        sentences.sort(Comparator.comparing(sentence -> !sentence.startsWith("field")));
        return sentences;
    }

    boolean shareAMethod() {
        return model.members().stream()
                .anyMatch(member -> member.isMethod()
                        && !leaving.contains(member)
                        && !usersOf(member, true).isEmpty());
    }

    private boolean servesOnlyThem(Declaration declaration) {
        Member member = declaration.member();
        return declaration.is(Trait.PRIVATE)
                && !usersOf(member, true).isEmpty()
                && usersOf(member, false).isEmpty();
    }

    /** A method whose every call goes to private ones that are leaving is their front door. */
    private boolean onlyLeadsToThem(Declaration declaration) {
        List<Member> calls =
                declaration.uses().stream().filter(Member::isMethod).toList();
        return declaration.member().isMethod()
                && leaving.containsAll(calls)
                && calls.stream()
                        .anyMatch(
                                call -> isPrivate(call) && usersOf(call, false).size() == 1);
    }

    private boolean isPrivate(Member member) {
        return model.declarations().stream()
                .anyMatch(declaration -> declaration.member().equals(member) && declaration.is(Trait.PRIVATE));
    }

    /** A constant or a collaborator can be shared; a variable or a method cannot. */
    private static boolean canTie(Declaration declaration) {
        Member member = declaration.member();
        return member.isMethod() || (member.isField() && !declaration.is(Trait.FINAL));
    }

    private List<Member> usersOf(Member member, boolean inside) {
        return model.usersOf(member).stream()
                .filter(user -> !user.equals(member) && leaving.contains(user) == inside)
                .toList();
    }

    private static String names(List<Member> members) {
        int shown = members.size() > MAX_NAMES ? MAX_NAMES - 1 : members.size();
        return members.stream().limit(shown).map(Member::name).collect(Collectors.joining(", "))
                + (shown < members.size() ? " and " + (members.size() - shown) + " more" : "");
    }
}
