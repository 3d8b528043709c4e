package loginkata.coach.watch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import loginkata.coach.Problem;
import loginkata.coach.mikado.Graph;
import loginkata.coach.mikado.Node;
import loginkata.coach.saves.Saves.Edit;
import loginkata.coach.watch.Members.Kind;
import loginkata.coach.watch.Members.Member;
import loginkata.xray.split.Prose;

/** Guesses which move the edits since the last save were. The largest move that fits names them. */
final class SaveMessage {
    private final List<Member> before;
    private final List<Member> after;
    private final List<Member> added;
    private final List<Member> removed;

    private SaveMessage(List<Edit> edits) {
        before = members(edits, Edit::before);
        after = members(edits, Edit::after);
        added = where(after, member -> before.stream().noneMatch(member::isAVersionOf));
        removed = where(before, member -> after.stream().noneMatch(member::isAVersionOf));
    }

    static String of(List<Edit> edits) {
        List<String> files =
                edits.stream().map(edit -> edit.path().replaceAll(".*/", "")).toList();
        return tickedLeaves(edits)
                .or(() -> move(edits, "src/main/"))
                .or(() -> move(edits, "src/test/"))
                .orElse("Change " + Prose.some(files));
    }

    private static Optional<String> move(List<Edit> edits, String folder) {
        var code = new SaveMessage(edits.stream()
                .filter(edit -> edit.path().startsWith(folder) && edit.path().endsWith(".java"))
                .toList());
        return code.renamed()
                .or(code::newTypes)
                .or(code::moved)
                .or(code::newParameters)
                .or(() -> describe("Remove", code.removed, "from"))
                .or(() -> describe("Add", code.added, "to"))
                .or(() -> describe("Change", where(code.after, member -> !code.before.contains(member)), "in"));
    }

    /** The learner's own words for the move. */
    private static Optional<String> tickedLeaves(List<Edit> edits) {
        return edits.stream()
                .filter(edit -> edit.path().equals(Leaves.FILE))
                .map(edit -> done(edit.after()).stream()
                        .filter(Predicate.not(done(edit.before())::contains))
                        .toList())
                .filter(labels -> !labels.isEmpty())
                .map(Prose::some)
                .findFirst();
    }

    private static List<String> done(String graph) {
        try {
            return Graph.read(Leaves.FILE, graph).nodes().stream()
                    .filter(Node::done)
                    .map(Node::label)
                    .toList();
        } catch (Problem unreadable) {
            return List.of();
        }
    }

    private Optional<String> renamed() {
        List<Member> gone = outermost(removed);
        List<Member> come = outermost(added);
        if (gone.size() != 1 || come.size() != 1) {
            return Optional.empty();
        }
        Member old = gone.get(0);
        Member fresh = come.get(0);
        boolean same = old.kind() == fresh.kind()
                && old.owner().equals(fresh.owner())
                && old.code().replace(old.name(), fresh.name()).equals(fresh.code());
        return same ? Optional.of("Rename " + old.name() + " to " + fresh.name()) : Optional.empty();
    }

    private Optional<String> newTypes() {
        List<Member> types = where(outermost(added), member -> member.kind().isType());
        if (types.isEmpty()) {
            return Optional.empty();
        }
        if (types.stream().allMatch(type -> type.kind() == Kind.INTERFACE)) {
            return Optional.of("Add the interface" + (types.size() > 1 ? "s " : " ") + names(types, Member::name));
        }
        String names = names(types, Member::name);
        return Optional.of(removed.isEmpty() ? "Add " + names : "Extract " + names + " from " + owners(removed));
    }

    private Optional<String> moved() {
        return describe("Move", where(added, member -> removed.stream().anyMatch(member::hasTheNameOf)), "to");
    }

    private Optional<String> newParameters() {
        List<Member> grown = where(after, method -> !gainedBy(method).isEmpty());
        List<String> gained = grown.stream()
                .flatMap(method -> gainedBy(method).stream())
                .distinct()
                .toList();
        return grown.isEmpty()
                ? Optional.empty()
                : Optional.of("Pass " + Prose.some(gained) + " to " + names(grown, SaveMessage::called));
    }

    private List<String> gainedBy(Member method) {
        List<Member> versions = where(before, method::isAVersionOf);
        return versions.size() != 1
                        || versions.get(0).parameters().size()
                                >= method.parameters().size()
                ? List.of()
                : method.parameters().stream()
                        .filter(name -> !versions.get(0).parameters().contains(name))
                        .toList();
    }

    private static String called(Member method) {
        return method.name().equals(Members.CONSTRUCTOR) ? method.owner() : method.name();
    }

    private static Optional<String> describe(String verb, List<Member> members, String preposition) {
        List<Member> named = outermost(members);
        String owners = owners(named);
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(verb + " " + names(named, Member::name)
                        + (owners.isEmpty() ? "" : " " + preposition + " " + owners));
    }

    /** A type stands for its members. */
    private static List<Member> outermost(List<Member> members) {
        return where(
                members,
                member -> members.stream()
                        .noneMatch(type -> type.kind().isType() && type.name().equals(member.owner())));
    }

    private static String owners(List<Member> members) {
        return names(where(members, member -> !member.owner().isEmpty()), Member::owner);
    }

    private static String names(List<Member> members, Function<Member, String> name) {
        return Prose.some(members.stream().map(name).distinct().toList());
    }

    private static List<Member> where(List<Member> members, Predicate<Member> test) {
        return members.stream().filter(test).toList();
    }

    private static List<Member> members(List<Edit> edits, Function<Edit, String> side) {
        return Members.in(edits.stream().map(side).toList());
    }
}
