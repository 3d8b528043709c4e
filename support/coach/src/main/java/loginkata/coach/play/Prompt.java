package loginkata.coach.play;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.worker.Worker;
import loginkata.platform.sandbox.SampleUser;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.TerminalBuilder;

/** A person at a keyboard: line editing, earlier lines on the up arrow, Tab to complete, and no end at a mistake. */
final class Prompt {
    private static final Pattern COLUMNS = Pattern.compile("( {2}.{14} )(.*)");

    private final org.jline.terminal.Terminal keyboard;
    private final Terminal terminal;
    private final Sitting sitting;

    Prompt(Version version, Worker worker, org.jline.terminal.Terminal keyboard, Terminal terminal) {
        this.keyboard = keyboard;
        this.terminal = terminal;
        this.sitting = new Sitting(version, worker, terminal, terminal.out(), this::show);
    }

    static org.jline.terminal.Terminal keyboard() throws IOException {
        return TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .graphemeCluster(false)
                .build();
    }

    void run() {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(keyboard)
                .completer((unused, line, candidates) ->
                        choicesFor(line).forEach(choice -> candidates.add(new Candidate(choice))))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        sitting.restart();
        terminal.line("Try `login ada`. Or type help, users or quit.");
        boolean goOn = true;
        while (goOn) {
            goOn = readAndAnswer(reader);
        }
    }

    private boolean readAndAnswer(LineReader reader) {
        try {
            // Pasted text arrives whole.
            return reader.readLine("> ").lines().allMatch(sitting::answer);
        } catch (Problem problem) {
            Lines.wrapped("  ", String.valueOf(problem.getMessage()), Lines.WIDTH)
                    .forEach(line -> terminal.line(terminal.bad(line)));
            if (!sitting.isRunning()) {
                sitting.restart();
                terminal.line("  The shop has started afresh.");
            }
            return true;
        } catch (UserInterruptException e) {
            return !e.getPartialLine().isEmpty();
        } catch (EndOfFileException e) {
            return false;
        }
    }

    /** Without the command, which stands on the screen already. */
    private void show(String transcript) {
        transcript
                .lines()
                .skip(1)
                .forEach(line -> wrapped(line).stream().map(paintFor(line)).forEach(terminal::line));
    }

    private List<String> wrapped(String line) {
        int width = keyboard.getSize().getColumns();
        Matcher columns = COLUMNS.matcher(line);
        return width > 0 && line.length() > width && columns.matches()
                ? Lines.wrapped(columns.group(1), columns.group(2), width)
                : List.of(line);
    }

    private UnaryOperator<String> paintFor(String line) {
        return switch (line.strip().split(" ", 2)[0]) {
            case "ok" -> terminal::good;
            case "refused", "unavailable" -> terminal::warn;
            case "crash" -> terminal::bad;
            default -> UnaryOperator.identity();
        };
    }

    private static List<String> choicesFor(ParsedLine line) {
        if (line.wordIndex() == 0) {
            return Sitting.WORDS;
        }
        return switch (line.words().get(line.wordIndex() - 1)) {
            case "help" -> Help.topics();
            case "login", "logout", "heartbeat", "unlock", "suspend", "reinstate" ->
                SampleUser.ALL.stream().map(SampleUser::id).toList();
            default -> List.of();
        };
    }
}
