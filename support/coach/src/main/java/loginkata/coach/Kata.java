package loginkata.coach;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loginkata.coach.check.CheckCommand;
import loginkata.coach.compare.CompareCommand;
import loginkata.coach.extract.ExtractCommand;
import loginkata.coach.hint.HintCommand;
import loginkata.coach.history.HistoryCommand;
import loginkata.coach.mikado.MikadoCommand;
import loginkata.coach.play.PlayCommand;
import loginkata.coach.saves.ApproveCommand;
import loginkata.coach.saves.GotoCommand;
import loginkata.coach.saves.SaveCommand;
import loginkata.coach.saves.UndoCommand;
import loginkata.coach.saves.UpgradeCommand;
import loginkata.coach.start.DoctorCommand;
import loginkata.coach.start.StartCommand;
import loginkata.coach.steps.StepsCommand;
import loginkata.coach.walkthrough.WalkthroughCommand;
import loginkata.coach.watch.WatchCommand;
import loginkata.coach.workspace.ClassArchive;
import loginkata.coach.xray.XrayCommand;
import loginkata.net.scenario.ScenarioException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "kata",
        description = "Learn to take a god class apart.",
        mixinStandardHelpOptions = true,
        versionProvider = Kata.Version.class,
        scope = ScopeType.INHERIT)
public final class Kata {
    /** In the order of the help. Each class is named for its command. */
    private static final List<Class<?>> COMMANDS = List.of(
            // The loop
            StartCommand.class,
            CheckCommand.class,
            WatchCommand.class,
            HintCommand.class,
            SaveCommand.class,
            UndoCommand.class,
            GotoCommand.class,
            ApproveCommand.class,
            // Our solution
            StepsCommand.class,
            HistoryCommand.class,
            WalkthroughCommand.class,
            // Tools
            PlayCommand.class,
            CompareCommand.class,
            DoctorCommand.class,
            UpgradeCommand.class,
            MikadoCommand.class,
            XrayCommand.class,
            ExtractCommand.class);

    private Kata() {}

    public static void main(String[] args) {
        ClassArchive.forgetIfRefused();
        List<String> words = commandFirst(List.of(args));
        CommandLine kata = commandLine(needed(words)).setOut(writer(System.out)).setErr(writer(System.err));
        int exitCode = kata.execute(words.toArray(String[]::new));
        kata.getOut().flush();
        kata.getErr().flush();
        System.exit(exitCode);
    }

    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        var kata = new CommandLine(new Kata());
        commands.forEach(kata::addSubcommand);
        kata.getCommandSpec()
                .usageMessage()
                .footer(Launcher.asTyped(
                        "%nBegin with `./kata start`. `./kata COMMAND --help` says more about a command."));
        return kata.setExpandAtFiles(false)
                .setColorScheme(Help.defaultColorScheme(Terminal.ansi()))
                .setParameterExceptionHandler(Kata::explainUsage)
                .setExecutionExceptionHandler(Kata::explainFailure);
    }

    /** picocli reflects on every command that it is given, which each start would have to wait for. */
    private static List<Class<?>> needed(List<String> words) {
        for (Class<?> command : COMMANDS) {
            if (!words.isEmpty()
                    && command.getSimpleName().equalsIgnoreCase(words.get(0).concat("Command"))) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    /** Accepts what git and habit suggest: {@code kata -C DIR check}, {@code kata help check} and a bare {@code kata}. */
    private static List<String> commandFirst(List<String> args) {
        var words = new ArrayList<>(args);
        if (words.size() > 2 && words.get(0).equals("-C")) {
            words.add(0, words.remove(2));
        } else if (words.isEmpty() || words.get(0).equals("help")) {
            words.remove("help");
            words.add("--help");
        }
        return words;
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, Terminal.charset()), true);
    }

    private static int explainUsage(ParameterException mistake, String[] args) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (mistake instanceof UnmatchedArgumentException unmatched) {
            boolean isCommand = command.getParent() == null && !unmatched.isUnknownOption();
            err.println("Unknown " + (isCommand ? "command" : unmatched.isUnknownOption() ? "option" : "argument")
                    + ": " + unmatched.getUnmatched().get(0));
            unmatched.printSuggestions(err);
        } else {
            err.println(mistake.getMessage());
        }
        err.println(Launcher.asTyped("See `./" + command.getCommandSpec().qualifiedName() + " --help`."));
        return Problem.WRONG_USAGE;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
        Problem problem = asProblem(failure, command.getCommandName());
        command.getOut().flush();
        command.getErr().println(Launcher.asTyped(String.valueOf(problem.getMessage())));
        return problem.exitCode();
    }

    private static Problem asProblem(Exception failure, String command) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof ScenarioException) {
            return Problem.found(String.valueOf(failure.getMessage()));
        }
        String cause = failure instanceof IOException || failure instanceof UncheckedIOException
                ? Problem.describe(failure)
                : failure.toString();
        return Problem.usage("kata " + command + " could not finish: " + cause);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Kata.class.getPackage().getImplementationVersion();
            return new String[] {"kata " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
