package loginkata.coach.play;

import static java.util.function.UnaryOperator.identity;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.worker.Job;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import loginkata.net.race.Races;
import loginkata.net.scenario.Command;
import loginkata.net.scenario.Grammar;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioException;
import loginkata.net.scenario.Spelling;
import loginkata.net.scenario.Visible;

/** Answers the lines of one run of {@code kata play}. A line that cannot be answered is a {@link Problem}. */
final class Sitting {
    static final List<String> WORDS = Stream.concat(
                    Grammar.COMMANDS.stream(), Stream.of("help", "users", "history", "restart", "quit"))
            .toList();

    private static final int MOST_PRINTED_LINES = 10;

    private final Version version;
    private final Worker worker;
    private final Terminal terminal;
    private final PrintWriter err;
    private final Consumer<String> show;
    private final List<String> history = new ArrayList<>();
    private boolean running;
    private boolean answered;
    private boolean raced;

    /** {@code show} is given each command's part of the transcript. */
    Sitting(Version version, Worker worker, Terminal terminal, PrintWriter err, Consumer<String> show) {
        this.version = version;
        this.worker = worker;
        this.terminal = terminal;
        this.err = err;
        this.show = show;
    }

    boolean isRunning() {
        return running;
    }

    /** False as long as every line was blank or a comment. */
    boolean hasAnswered() {
        return answered;
    }

    boolean hasFoundARace() {
        return raced;
    }

    void restart() {
        run(new Turn.Start(version));
        history.clear();
        running = true;
    }

    /** Returns false when the line says to quit. */
    boolean answer(String typed) {
        String[] words = typed.replaceFirst("#.*", "").strip().split("\\h+", -1);
        switch (words[0]) {
            case "help", "?" -> print(words.length == 1 ? Help.overview() : Help.on(words[1]));
            case "users" -> print(Help.users());
            case "history" -> print(history.isEmpty() ? "# Nothing has been played yet." : String.join("\n", history));
            case "restart" -> restart();
            case "quit", "exit" -> {
                return false;
            }
            default -> parseAndPlay(typed, words[0]);
        }
        answered |= !words[0].isEmpty();
        return true;
    }

    private void parseAndPlay(String typed, String firstWord) {
        try {
            Line.parse("", 1, typed).ifPresent(this::play);
        } catch (ScenarioException e) {
            boolean misspelt = firstWord.matches("\\p{L}{1,20}") && !WORDS.contains(firstWord);
            throw Problem.found(misspelt ? Spelling.correction(firstWord, "a command", WORDS) : e.mistake());
        }
    }

    private void play(Line line) {
        String command = line.text();
        Optional<Races.Result> races =
                line.command() instanceof Command.Overlap ? Optional.of(overlap(command)) : Optional.empty();
        Turn.Answer answer = run(new Turn(command));
        if (!answer.mistake().isEmpty()) {
            throw Problem.found(answer.mistake());
        }
        history.add(command);
        show.accept(answer.transcript());
        races.ifPresent(this::tell);
    }

    /** The races start the shop many times, and may end the worker, so the sitting is played again after them. */
    private Races.Result overlap(String command) {
        String setUp = String.join("\n", history);
        Scenario scenario = Scenario.parse("", "", setUp + "\n" + command);
        try {
            Races.Result result = worker.run(new Overlapping(version, scenario.text()));
            worker.run(new Turn.Start(version));
            for (String earlier : history) {
                worker.run(new Turn(earlier));
            }
            return result;
        } catch (Mishap mishap) {
            throw stoppedBy(mishap);
        }
    }

    /** Not part of the transcript, which a pipe may be writing to a file. */
    private void tell(Races.Result result) {
        Overlapping.text(result, terminal).forEach(err::println);
        err.flush();
        raced |= !result.races().isEmpty();
    }

    private Turn.Answer run(Job<Turn.Answer> job) {
        try {
            Turn.Answer answer = worker.run(job);
            showPrinted(answer.printed());
            return answer;
        } catch (Mishap mishap) {
            throw stoppedBy(mishap);
        }
    }

    private Problem stoppedBy(Mishap mishap) {
        running = false;
        showPrinted(mishap.output());
        return Problem.found(Visible.line("In `" + mishap.step() + "`, " + version.name() + " " + mishap.what() + "."));
    }

    private void showPrinted(String printed) {
        Lines.quoted(printed.lines().toList(), MOST_PRINTED_LINES, identity())
                .forEach(line -> err.println(terminal.faint("  printed      " + line)));
        err.flush();
    }

    private void print(String text) {
        text.lines().forEach(terminal::line);
    }
}
