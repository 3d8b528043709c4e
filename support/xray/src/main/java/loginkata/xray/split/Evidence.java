package loginkata.xray.split;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;
import loginkata.xray.model.Use;

/** Says why some members belong together, in facts that a reader can check against the source. */
final class Evidence {
    private final List<Member> members;
    private final Set<Member> inside;
    private final ClassModel model;
    private final List<Use> ties;

    Evidence(List<Member> members, ClassModel model) {
        this.members = members;
        this.inside = Set.copyOf(members);
        this.model = model;
        this.ties = model.ties();
    }

    List<String> sentences() {
        return Stream.of(tiesInside(), ownFields(), commonWord(), position(), callers())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> tiesInside() {
        List<Use> all = ties.stream().filter(use -> inside.contains(use.user())).toList();
        long kept = all.stream().filter(use -> inside.contains(use.used())).count();
        return Optional.of(
                all.isEmpty()
                        ? "They use no variable field and no method that the class declares."
                        : "Of their calls and field uses, " + kept + " of " + all.size() + " stay among them.");
    }

    private Optional<String> ownFields() {
        Set<Member> usedInside = new HashSet<>();
        Set<Member> usedOutside = new HashSet<>();
        ties.forEach(use -> (inside.contains(use.user()) ? usedInside : usedOutside).add(use.used()));
        List<String> own = members.stream()
                .filter(member -> member.isField() && usedInside.contains(member) && !usedOutside.contains(member))
                .map(Member::name)
                .toList();
        return own.isEmpty() ? Optional.empty() : Optional.of("No other method uses " + Prose.some(own) + ".");
    }

    private Optional<String> commonWord() {
        return new Topics(model)
                .of(members).stream()
                        .findFirst()
                        .filter(topic -> topic.mentions() > 1)
                        .map(topic -> topic.mentions() + " names say \"" + topic.word() + "\".");
    }

    private Optional<String> position() {
        List<Member> all = model.members().stream().filter(Member::isMethod).toList();
        List<Member> own = members.stream().filter(Member::isMethod).toList();
        if (own.size() < 2 || Collections.indexOfSubList(all, own) < 0) {
            return Optional.empty();
        }
        return Optional.of("The methods stand together, in lines " + own.get(0).line() + " to "
                + own.get(own.size() - 1).endLine() + ".");
    }

    private Optional<String> callers() {
        List<String> loyal = model.callers().entrySet().stream()
                .filter(caller -> inside.containsAll(caller.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return loyal.isEmpty()
                ? Optional.empty()
                : Optional.of("They are all that " + Prose.some(loyal) + " would need.");
    }
}
