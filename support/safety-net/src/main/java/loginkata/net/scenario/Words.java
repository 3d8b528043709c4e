package loginkata.net.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of one line, read from left to right. Mistakes are {@link IllegalArgumentException}s. */
final class Words {
    private static final int LONGEST_COMMAND = 2000;
    private static final String OTHER_QUOTES = "'`‘’“”„«»";
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"?|#|[^\\h\"]+");
    private static final Pattern DURATION =
            Pattern.compile("([+-]?)(?:(\\d{1,4})d)?(?:(\\d{1,5})h)?(?:(\\d{1,6})m)?(?:(\\d{1,8})s)?(?<=[dhms])");

    private final List<String> words = new ArrayList<>();
    private int position;

    Words(String line) {
        if (line.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("This is not plain text. Save it as UTF-8.");
        }
        Matcher matcher = WORD.matcher(line);
        while (matcher.find() && line.charAt(matcher.start()) != '#') {
            if (matcher.end() > LONGEST_COMMAND) {
                throw new IllegalArgumentException(
                        "The command is longer than " + LONGEST_COMMAND + " characters. Write one command a line.");
            }
            words.add(checked(matcher.group()));
        }
    }

    private static String checked(String word) {
        if (word.startsWith("\"") && (word.length() == 1 || !word.endsWith("\""))) {
            throw new IllegalArgumentException("The closing quote of " + word + " is missing.");
        }
        if (OTHER_QUOTES.indexOf(word.charAt(0)) >= 0) {
            throw new IllegalArgumentException(
                    word + " starts with the wrong kind of quote. Use straight double quotes: \"like this\".");
        }
        return word;
    }

    String text() {
        return String.join(" ", words);
    }

    List<String> all() {
        return List.copyOf(words);
    }

    boolean hasNext() {
        return position < words.size();
    }

    boolean nextIsQuoted() {
        return hasNext() && words.get(position).startsWith("\"");
    }

    /** Steps over the next word if it is this one. */
    boolean accept(String keyword) {
        boolean found = hasNext() && words.get(position).equals(keyword);
        if (found) {
            position++;
        }
        return found;
    }

    String next(String expected) {
        if (!hasNext()) {
            throw new IllegalArgumentException("Expected " + expected + " after \"" + text() + "\".");
        }
        boolean quoted = nextIsQuoted();
        String word = words.get(position++);
        return quoted ? word.substring(1, word.length() - 1) : word;
    }

    String oneOf(String expected, List<String> choices) {
        String word = next(hasNext() ? expected : expected + " (" + String.join(", ", choices) + ")");
        if (!choices.contains(word)) {
            throw new IllegalArgumentException(Spelling.correction(word, expected, choices));
        }
        return word;
    }

    int number() {
        String word = next("a number");
        if (!NUMBER.matcher(word).matches()) {
            throw new IllegalArgumentException("\"" + word + "\" is not a number of up to nine digits.");
        }
        return Integer.parseInt(word);
    }

    Duration signedDuration() {
        String word = next("a time span such as 90s, 16m or 2d12h");
        Matcher parts = DURATION.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "\"" + word + "\" is not a time span. Write it like 90s, 16m or 2d12h, up to 9999d.");
        }
        Duration span = Duration.ofDays(amount(parts.group(2)))
                .plusHours(amount(parts.group(3)))
                .plusMinutes(amount(parts.group(4)))
                .plusSeconds(amount(parts.group(5)));
        return word.startsWith("-") ? span.negated() : span;
    }

    Duration duration() {
        Duration span = signedDuration();
        if (span.isNegative()) {
            throw new IllegalArgumentException("Time cannot run backwards. Leave the minus sign out.");
        }
        return span;
    }

    List<String> rest() {
        List<String> rest = new ArrayList<>();
        while (hasNext()) {
            rest.add(next("a word"));
        }
        return List.copyOf(rest);
    }

    /** With their quotes. */
    List<String> restAsTyped() {
        List<String> rest = List.copyOf(words.subList(position, words.size()));
        position = words.size();
        return rest;
    }

    void end() {
        if (hasNext()) {
            throw new IllegalArgumentException(
                    "The command ends before " + words.get(position) + ". Remove that, or start a comment with #.");
        }
    }

    private static long amount(@Nullable String digits) {
        return digits == null ? 0 : Long.parseLong(digits);
    }
}
