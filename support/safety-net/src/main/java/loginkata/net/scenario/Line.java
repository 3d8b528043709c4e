package loginkata.net.scenario;

import java.util.List;
import java.util.Optional;

/**
 * A command and where it was written.
 *
 * @param text the command with single spaces and no comment, as a transcript repeats it
 */
public record Line(String source, int number, String text, Command command) {
    /** Returns nothing for a blank line or a comment. */
    public static Optional<Line> parse(String source, int number, String typed) {
        try {
            Words words = new Words(typed);
            return words.hasNext()
                    ? Optional.of(new Line(source, number, words.text(), Grammar.command(words)))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new ScenarioException(source, number, e);
        }
    }

    /** As they were typed, so with their quotes. */
    public List<String> words() {
        return new Words(text).all();
    }
}
