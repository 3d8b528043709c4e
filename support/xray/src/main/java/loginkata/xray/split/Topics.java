package loginkata.xray.split;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.xray.cluster.Words;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/** Finds the words that set some members apart from the rest of their class. */
final class Topics {
    /** These say what is done to a thing, or how much of it, but not what the thing is. */
    private static final Set<String> VAGUE = Set.of("""
            add all build can check clear compute count create current find handle init internal last load make max \
            maybe min next non num process put remove reset run send should size update use value""".split("\\s"));

    /** A word of two letters is mostly a prefix or an abbreviation that only its author can read. */
    private static final int SHORTEST = 3;

    /** A word, as it is most often spelled, and how many of the members have it in their name. */
    record Topic(String word, int mentions) {}

    /** Constants come in families with one prefix, which would drown what the methods say. */
    private final Set<Member> constants;

    private final Map<String, Long> inClass;

    Topics(ClassModel model) {
        constants = model.constants();
        inClass = words(model.members()).collect(groupingBy(Words::stem, counting()));
    }

    /** The most telling first: said often by these members, and seldom by the others. */
    List<Topic> of(List<Member> members) {
        return withVagueOnes(members).stream()
                .filter(topic -> !isVague(topic.word()))
                .toList();
    }

    List<Topic> withVagueOnes(List<Member> members) {
        return words(members).collect(groupingBy(Words::stem, LinkedHashMap::new, toList())).values().stream()
                .map(spellings -> new Topic(commonest(spellings), spellings.size()))
                .sorted(Comparator.comparingDouble(this::weight).reversed())
                .toList();
    }

    private double weight(Topic topic) {
        return topic.mentions()
                * Math.sqrt(topic.mentions() / (double) inClass.getOrDefault(Words.stem(topic.word()), 1L));
    }

    Stream<String> words(List<Member> members) {
        return members.stream()
                .filter(member -> !constants.contains(member))
                .flatMap(member -> Words.in(member.name()).stream().distinct())
                .filter(word -> word.length() >= SHORTEST);
    }

    static boolean isVague(String word) {
        return VAGUE.contains(word);
    }

    private static String commonest(List<String> spellings) {
        return spellings.stream()
                .distinct()
                .max(Comparator.comparingInt(word -> Collections.frequency(spellings, word)))
                .orElseThrow();
    }
}
