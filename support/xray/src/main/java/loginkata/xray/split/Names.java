package loginkata.xray.split;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import loginkata.xray.cluster.Words;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;
import loginkata.xray.split.Topics.Topic;

/** Proposes names for the parts of one class, from the words of their members. No type has such a name yet. */
final class Names {
    private static final Pattern EMPTY_START = Pattern.compile("^(?:Abstract|Base|Basic|Default|Standard)(?=\\p{Lu})");
    private static final Pattern EMPTY_END =
            Pattern.compile("(?<=.)(?:Utils?|Impl|Manager|Service|Helper|(?:In|Out)putStream)$"
                    + "|(?<=.\\p{Lu}\\p{Ll}{1,20})(?:Builder|Handler)$");
    private static final List<String> EVERYDAY_PACKAGES = List.of(
            "lang", "util", "util/concurrent", "util/function", "io", "nio", "nio/file", "net", "time", "text", "math");

    private final Topics topics;
    private final Set<String> existing;
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final String subject;
    private final List<String> stemsOfOwner;

    Names(ClassModel model) {
        String owner = model.metrics().simpleName();
        topics = new Topics(model);
        existing = model.typeNames();
        subject = EMPTY_END.matcher(EMPTY_START.matcher(owner).replaceFirst("")).replaceFirst("");
        stemsOfOwner = Words.stemsIn(owner);
        taken.add(owner);
        model.members().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .forEach(type -> taken.add(type.name()));
    }

    String next(List<Member> members) {
        String name = Stream.of(
                        fromTopics(members), fromVagueWords(members), fromMembers(members), fromSignatures(members))
                .flatMap(proposals -> proposals)
                .flatMap(this::spelling)
                .filter(this::isFree)
                .findFirst()
                .orElseGet(() ->
                        numbered(subject + camelCase(List.of(members.get(0).name()))));
        taken.add(name);
        return name;
    }

    /** An interface with one caller is named for that caller, such as {@code LoginForAdminConsole}. */
    String nextRole(List<Member> methods, List<String> callers) {
        String name = subject + "For" + callers.get(0);
        return callers.size() == 1 && SourceVersion.isIdentifier(name) && !exists(name) && taken.add(name)
                ? name
                : next(methods);
    }

    private Stream<List<String>> fromTopics(List<Member> members) {
        List<Topic> ranked = topics.of(members);
        if (ranked.isEmpty()) {
            return Stream.empty();
        }
        Topic main = ranked.get(0);
        List<Topic> telling =
                ranked.stream().filter(topic -> !isOwners(topic.word())).toList();
        Stream<List<String>> words = telling.stream()
                .filter(topic -> 2 * topic.mentions() >= telling.get(0).mentions())
                .map(topic -> List.of(topic.word()));
        Stream<List<String>> pairs =
                telling.stream().skip(1).map(other -> List.of(telling.get(0).word(), "and", other.word()));
        return Stream.of(leadingMethod(members, main), phrases(members, ranked), words, pairs)
                .flatMap(proposals -> proposals);
    }

    /** Members with no word in common are often one long method and its helpers. */
    private Stream<List<String>> leadingMethod(List<Member> members, Topic main) {
        int lines = members.stream().mapToInt(Member::lines).sum();
        return members.stream()
                .filter(member -> member.isMethod() && 3 * member.lines() > lines)
                .filter(method -> 3 * main.mentions() <= members.size())
                .sorted(Comparator.comparingInt(Member::lines).reversed())
                .map(method -> topics.words(List.of(method))
                        .filter(word -> !Topics.isVague(word))
                        .toList())
                .filter(words -> !words.isEmpty());
    }

    /** The main word and its usual neighbour, such as {@code stack trace}. */
    private static Stream<List<String>> phrases(List<Member> members, List<Topic> ranked) {
        List<List<String>> names =
                members.stream().map(member -> Words.stemsIn(member.name())).toList();
        Topic main = ranked.get(0);
        return ranked.stream()
                .skip(1)
                .filter(other -> 2 * other.mentions() > main.mentions())
                .flatMap(other -> Stream.of(List.of(other.word(), main.word()), List.of(main.word(), other.word())))
                .filter(phrase -> 2 * namesWith(phrase, names) > main.mentions());
    }

    /** For members such as {@code min} and {@code max}. */
    private Stream<List<String>> fromVagueWords(List<Member> members) {
        return topics.withVagueOnes(members).stream().map(topic -> List.of(topic.word()));
    }

    private static Stream<List<String>> fromMembers(List<Member> members) {
        return members.stream()
                .sorted(Comparator.comparingInt(Member::lines).reversed())
                .map(member -> List.of(member.name().replaceFirst("^[gs]et(?=\\p{Lu})", "")));
    }

    /** For overloads, which differ only in their parameters. */
    private static Stream<List<String>> fromSignatures(List<Member> members) {
        return members.stream().map(member -> Words.in(member.signature())).filter(words -> words.size() > 1);
    }

    /**
     * One word says too little, so the old class lends it a subject: {@code ArrayIndex} from {@code ArrayUtils}. The same
     * goes for a name that a type has already.
     */
    private Stream<String> spelling(List<String> words) {
        List<String> added = words.stream().filter(word -> !isOwners(word)).toList();
        if (added.isEmpty()) {
            return Stream.empty();
        }
        String name = camelCase(words);
        return Stream.of(words.size() == 1 || exists(name) ? subject + camelCase(added) : name);
    }

    private boolean isOwners(String word) {
        return stemsOfOwner.contains(Words.stem(word.toLowerCase(Locale.ROOT)));
    }

    private String numbered(String name) {
        return Stream.iterate(2, number -> number + 1)
                .map(number -> name + number)
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
    }

    private boolean isFree(String name) {
        return !taken.contains(name) && !exists(name);
    }

    private boolean exists(String name) {
        return existing.contains(name)
                || EVERYDAY_PACKAGES.stream()
                        .anyMatch(place -> Object.class.getResource("/java/" + place + "/" + name + ".class") != null);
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
