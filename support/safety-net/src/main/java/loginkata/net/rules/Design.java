package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.ClassReader;

/** An application's compiled classes, without its tests, ready for the rules. No class is loaded or run. */
public final class Design {
    private final JavaClasses classes;
    private final Map<String, Bytecode> bytecode = new HashMap<>();
    private final CallGraph calls;
    private final Writes writes;
    private final Roles roles;
    private final List<Use> uses;

    private Design(Collection<byte[]> classFiles) throws IOException {
        List<byte[]> own = classFiles.stream().filter(Design::isTheApplications).toList();
        for (byte[] classFile : own) {
            Bytecode code = new Bytecode(classFile);
            bytecode.put(code.className(), code);
        }
        classes = ClassFiles.imported(own);
        if (classes.isEmpty()) {
            throw new IllegalArgumentException("There is no class to judge. Compile the application first.");
        }
        calls = new CallGraph(classes);
        writes = new Writes(classes, own);
        roles = new Roles(classes, calls, new Work(this));
        uses = Use.allIn(this);
    }

    /** A workspace compiles the platform into the same folder as the application. */
    private static boolean isTheApplications(byte[] classFile) {
        String name = new ClassReader(classFile).getClassName();
        return !name.startsWith("loginkata/platform/") && !name.endsWith("-info");
    }

    /** Refuses an empty collection, in which no rule could find a fault. */
    public static Design of(Collection<byte[]> classFiles) {
        try {
            return new Design(classFiles);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "The rules cannot write to " + System.getProperty("java.io.tmpdir")
                            + ". Make room there, or name another folder with -Djava.io.tmpdir.",
                    e);
        }
    }

    public static Design in(Path folder) {
        List<byte[]> classFiles;
        try {
            classFiles = ClassFiles.read(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(folder + " cannot be read. Compile the application again.", e);
        }
        if (classFiles.isEmpty()) {
            throw new IllegalArgumentException(folder + " holds no class. Compile the application first.");
        }
        return of(classFiles);
    }

    /** The binary names of {@code LoginManager} and of whatever has taken its place. Empty once it is retired. */
    public List<String> godClasses() {
        return classes.stream()
                .filter(type -> type.isTopLevelClass() && (roles.isGodClass(type) || roles.isOvergrown(type)))
                .map(JavaClass::getName)
                .sorted()
                .toList();
    }

    /** The static fields that change after their class is loaded, or hold something that does: {@code Services.db}. */
    public List<String> mutableGlobals() {
        return Globals.mutable(this)
                .map(field -> Names.of(field.getOwner(), field.getName()))
                .sorted()
                .toList();
    }

    /** What keeps a part's code in its class. Empty unless the verdict asks for code to be moved out. */
    public Optional<Ties> tiesOf(Verdict milestone) {
        return TieFinder.of(milestone, this);
    }

    JavaClasses classes() {
        return classes;
    }

    CallGraph calls() {
        return calls;
    }

    Writes writes() {
        return writes;
    }

    Roles roles() {
        return roles;
    }

    List<Use> uses() {
        return uses;
    }

    Bytecode bytecodeOf(JavaClass type) {
        return Objects.requireNonNull(bytecode.get(type.getName()));
    }

    /** A nested class counts as part of the class around it. */
    static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(Design::outermost).orElse(type);
    }
}
