package loginkata.xray.split;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.xray.cluster.Words;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;
import loginkata.xray.split.Topics.Topic;

/** Proposes names for the parts of one class, from the words of their members, and no name twice. */
final class Names {
    private final Topics topics;
    private final Set<String> taken = new HashSet<>();

    Names(ClassModel model) {
        topics = new Topics(model);
        taken.add(model.metrics().simpleName());
        model.members().forEach(member -> taken.add(member.name()));
    }

    String next(List<Member> members) {
        String name = Stream.concat(
                        proposals(members), Stream.iterate(1, n -> n + 1).map(n -> "Part" + n))
                .filter(proposal -> !taken.contains(proposal))
                .findFirst()
                .orElseThrow();
        taken.add(name);
        return name;
    }

    private Stream<String> proposals(List<Member> members) {
        List<Topic> ranked = topics.of(members);
        if (ranked.isEmpty()) {
            return Stream.empty();
        }
        List<List<String>> names =
                members.stream().map(member -> Words.stemsIn(member.name())).toList();
        Topic main = ranked.get(0);
        List<Topic> others = ranked.subList(1, ranked.size());
        Stream<List<String>> phrases = others.stream()
                .filter(other -> 2 * other.mentions() > main.mentions())
                .flatMap(other -> Stream.of(List.of(other.word(), main.word()), List.of(main.word(), other.word())))
                .filter(phrase -> 2 * namesWith(phrase, names) > main.mentions());
        Stream<List<String>> pairs = others.stream().map(other -> List.of(main.word(), "and", other.word()));
        return Stream.of(leadingMethod(members, main), phrases, Stream.of(List.of(main.word())), pairs)
                .flatMap(words -> words)
                .map(Names::camelCase);
    }

    /** Members with no word in common are often one long method and its helpers. */
    private Stream<List<String>> leadingMethod(List<Member> members, Topic main) {
        int lines = members.stream().mapToInt(Member::lines).sum();
        return members.stream()
                .filter(member -> member.isMethod() && 3 * member.lines() > lines)
                .filter(method -> 3 * main.mentions() <= members.size())
                .sorted(Comparator.comparingInt(Member::lines).reversed())
                .map(method -> topics.words(List.of(method)).toList())
                .filter(words -> !words.isEmpty());
    }

    private static long namesWith(List<String> phrase, List<List<String>> names) {
        List<String> stems = phrase.stream().map(Words::stem).toList();
        return names.stream()
                .filter(name -> Collections.indexOfSubList(name, stems) >= 0)
                .count();
    }

    private static String camelCase(List<String> words) {
        return words.stream()
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }
}
