package loginkata.xray.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Takes source text apart into identifiers and words. */
public final class Words {
    private static final Set<String> MEANINGLESS = Set.of("""
            abstract boolean break byte case catch char class continue default do double else extends false final \
            finally float for if implements instanceof int interface long new null private protected public return \
            short static super switch synchronized this throw throws transient true try void volatile while override \
            string object get set is has the of to in and or an be it that on by with as at from not param code link \
            see""".split(" "));

    private static final List<String> ENDINGS = List.of("ing", "ed", "es", "s", "e");
    private static final int SHORTEST_STEM = 3;

    private Words() {}

    /** {@code getHTTPHeaders} gives {@code http} and {@code headers}. */
    public static List<String> in(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            boolean letter = at < text.length() && Character.isLetter(text.charAt(at));
            if (!letter || startsWord(text, at)) {
                if (at - start > 1) {
                    addIfMeaningful(text.substring(start, at).toLowerCase(Locale.ROOT), words);
                }
                start = letter ? at : at + 1;
            }
        }
        return words;
    }

    private static boolean startsWord(String text, int at) {
        return at > 0
                && Character.isUpperCase(text.charAt(at))
                && (Character.isLowerCase(text.charAt(at - 1))
                        || (at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1))));
    }

    /** Makes {@code cache}, {@code cached} and {@code caching} one word. */
    public static String stem(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending) && word.length() - ending.length() >= SHORTEST_STEM && !word.endsWith("ss")) {
                return word.substring(0, word.length() - ending.length());
            }
        }
        return word;
    }

    public static List<String> stemsIn(String text) {
        List<String> words = in(text);
        words.replaceAll(Words::stem);
        return words;
    }

    static List<String> identifiersIn(String text) {
        List<String> identifiers = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !Character.isJavaIdentifierPart(text.charAt(at))) {
                if (at - start > 1 && Character.isJavaIdentifierStart(text.charAt(start))) {
                    addIfMeaningful(text.substring(start, at), identifiers);
                }
                start = at + 1;
            }
        }
        return identifiers;
    }

    static boolean isTypeName(String identifier) {
        return Character.isUpperCase(identifier.charAt(0)) && !identifier.equals(identifier.toUpperCase(Locale.ROOT));
    }

    private static void addIfMeaningful(String word, List<String> words) {
        if (!MEANINGLESS.contains(word)) {
            words.add(word);
        }
    }
}
