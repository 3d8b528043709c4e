package loginkata.coach.extract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.extract.Outcome;
import loginkata.extract.Request;
import loginkata.extract.Selection;
import loginkata.extract.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "extract",
        description = "Move members of any Java class into a new class, safely.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ExtractCommand implements Callable<Integer> {
    /** javac recurses, and generated code chains thousands of operators. */
    private static final long STACK_BYTES = 256 << 20;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The Java file of the class.")
    private Path file;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "The class, such as Outer.Inner. Default: the one that the file is named for.")
    private @Nullable String className;

    @Option(names = "--suggestion", paramLabel = "N", description = "Make the X-ray's cut number N.")
    private @Nullable Integer suggestion;

    @Option(
            names = "--members",
            paramLabel = "a,b,c",
            description = "Move these members. A bare name stands for all its overloads.")
    private List<String> members = new ArrayList<>();

    @Option(names = "--plan", description = "Make all the cuts of the X-ray's plan.")
    private boolean plan;

    @Option(names = "--into", paramLabel = "NAME", description = "The name of the new class.")
    private @Nullable String into;

    @Option(names = "--interface", paramLabel = "NAME", description = "Put an interface in front of the new class.")
    private @Nullable String front;

    @Option(names = "--callers", description = "Move the callers to the new class, and drop needless delegates.")
    private boolean callers;

    @Mixin
    private BuildOptions build;

    @Option(names = "--apply", description = "Write the files. Without this, only the diff is shown.")
    private boolean apply;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws Exception {
        var work = new FutureTask<>(this::run);
        new Thread(null, work, "extract", STACK_BYTES).start();
        try {
            return work.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Refusal refusal) {
                throw problem(refusal);
            }
            throw failure.getCause() instanceof Exception cause
                    ? cause
                    : Problem.usage("kata extract could not finish: " + failure.getCause());
        }
    }

    private int run() throws IOException {
        var request = new Request(
                javaFile(),
                Optional.ofNullable(className),
                selection(),
                Optional.ofNullable(into),
                Optional.ofNullable(front),
                callers);
        Outcome outcome;
        try (var stages = new Stages(spec)) {
            outcome = build.extract(request, stages);
        }
        boolean applied = apply && !outcome.changes().isEmpty();
        if (applied) {
            outcome.apply();
        }
        Terminal terminal = Terminal.of(spec);
        if (json) {
            terminal.line(OutcomeJson.of(outcome, applied));
        } else {
            new OutcomeText(terminal, outcome).print(applied);
        }
        return outcome.changes().isEmpty() ? Problem.CHECK_FAILED : ExitCode.OK;
    }

    private Problem problem(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (refusal.isWrongUsage()) {
            return Problem.usage(message);
        }
        if (json) {
            Terminal.of(spec).line(OutcomeJson.refused(message));
        }
        return Problem.found(message);
    }

    private Path javaFile() throws IOException {
        if (!Files.isRegularFile(file) || !file.toString().endsWith(".java")) {
            throw Problem.usage((Files.exists(file) ? file + " is not a Java file" : "There is no " + file)
                    + ". Name the .java file of the class.");
        }
        return file.toRealPath();
    }

    private Selection selection() {
        if ((suggestion == null ? 0 : 1) + (members.isEmpty() ? 0 : 1) + (plan ? 1 : 0) != 1) {
            throw Problem.usage("Say what to move with one of --suggestion N, --members a,b,c and --plan. `./kata xray "
                    + file + "` shows the suggestions.");
        }
        if (suggestion != null) {
            return new Selection.Suggestion(suggestion);
        }
        return plan ? new Selection.Plan() : new Selection.Members(String.join(",", members));
    }
}
