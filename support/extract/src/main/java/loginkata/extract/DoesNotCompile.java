package loginkata.extract;

import java.util.List;
import java.util.stream.Collectors;
import loginkata.extract.program.CompileError;
import loginkata.xray.split.Prose;

/** With errors in the code or a library missing, javac guesses what names mean. No cut may rest on that. */
public final class DoesNotCompile extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 3;

    private final boolean lacksClasses;

    DoesNotCompile(List<CompileError> errors) {
        super("The code must compile first, but javac finds " + Prose.count(errors.size(), "error") + ":\n"
                + errors.stream().limit(SHOWN).map(error -> "  " + error).collect(Collectors.joining("\n")));
        lacksClasses = errors.stream()
                .anyMatch(error -> error.code().matches(".*(doesnt\\.exist|cant\\.resolve|cant\\.access).*"));
    }

    /** Whether a missing library or source folder could be the cause. */
    public boolean lacksClasses() {
        return lacksClasses;
    }
}
