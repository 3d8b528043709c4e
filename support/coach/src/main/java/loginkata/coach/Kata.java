package loginkata.coach;

import loginkata.coach.mikado.MikadoCommand;
import loginkata.coach.series.StepsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

@Command(
        name = "kata",
        description = "Learn to take a god class apart.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {StepsCommand.class, MikadoCommand.class})
public final class Kata {
    private Kata() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Kata()).setExecutionExceptionHandler(Kata::explain);
    }

    private static int explain(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof Problem problem) {
            command.getErr().println(problem.getMessage());
            return problem.exitCode();
        }
        command.getErr().println("kata " + command.getCommandName() + " could not finish: " + failure);
        return Problem.WRONG_USAGE;
    }
}
