package loginkata.coach.play;

import static java.util.function.UnaryOperator.identity;

import java.io.Serializable;
import java.util.List;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.build.Project;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;
import loginkata.net.Applications;
import loginkata.platform.Application;

/** One version of the application, compiled, and what to call it in a sentence. */
public record Version(String name, Build build) implements Serializable {
    private static final int MOST_ERROR_LINES = 10;

    public static Version of(String ref, Javac javac) {
        return compiled(ref.matches("\\d+") ? "step " + ref : ref, javac.compile(Ref.resolve(ref)));
    }

    public static Version of(Workspace workspace, Javac javac) {
        return compiled("your code", javac.compile(workspace.sources(), Project.at(workspace.root())));
    }

    /** In a class loader of its own, so with fresh static fields. */
    public Application load() {
        return Applications.load(build.loader());
    }

    private static Version compiled(String name, Build build) {
        if (!build.ok()) {
            List<String> errors = build.errors().stream()
                    .flatMap(error -> error.toString().lines())
                    .toList();
            throw Problem.found("Cannot run " + name + ", which does not compile:\n"
                    + String.join("\n", Lines.quoted(errors, MOST_ERROR_LINES, identity())));
        }
        if (!build.classes().containsKey(Applications.ENTRY_CLASS)) {
            throw Problem.found("Cannot run " + name + ": scenarios enter through " + Applications.ENTRY_CLASS
                    + ", which is missing.");
        }
        return new Version(name, build);
    }
}
