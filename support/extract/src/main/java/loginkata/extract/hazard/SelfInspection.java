package loginkata.extract.hazard;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** Code that asks in which class it runs, or whose reflection is only allowed there. */
final class SelfInspection {
    private static final Pattern READS_STACK = Pattern.compile("java\\.lang\\.(Thread|Throwable)\\.getStackTrace\\(\\)"
            + "|java\\.lang\\.StackWalker\\.(getCallerClass|walk|forEach)\\(.*|.*\\.getClassContext\\(\\)");
    private static final Pattern ASKS_FOR_CALLER = Pattern.compile("java\\.lang\\.invoke\\.MethodHandles\\.lookup\\(\\)"
            + "|.*\\.registerAsParallelCapable\\(\\)|java\\..*FieldUpdater\\..*newUpdater\\(.*"
            + "|.*\\.(LogManager\\.get(Formatter)?Logger|forEnclosingClass)\\(\\)");
    private static final Pattern FINDS_PRIVATE =
            Pattern.compile("java\\.lang\\.Class\\.(getDeclared(Field|Method|Constructor)s?|newInstance)\\(.*");
    private static final Pattern CHECKS_ACCESS = Pattern.compile("java\\.lang\\.(reflect\\.\\w+|Class)\\."
            + "(invoke|newInstance|[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?)\\(.*");

    /** Code that reads the stack looks a few frames up, so a helper of a helper still counts. */
    private static final int FRAMES = 2;

    private final Owner owner;
    private final Program program;
    private final boolean reflectsOnItself;
    private final List<Reference> askingForClass;

    SelfInspection(Owner owner) {
        this.owner = owner;
        this.program = owner.program();
        this.reflectsOnItself = owner.references().stream()
                .filter(use -> is(use, FINDS_PRIVATE))
                .anyMatch(this::namesOwnClass);
        this.askingForClass = owner.references().stream()
                .filter(use -> use.isNamed("getClass") || use.isNamed("class"))
                .filter(use -> !ignoresFullName(use))
                .toList();
    }

    Optional<String> of(Member member) {
        return owner.referencesIn(member).stream()
                .filter(this::dependsOnCaller)
                .map(use -> "Take the call of " + use.target().getSimpleName() + " at " + use.place()
                        + " out: its result depends on the class that makes it.")
                .findFirst()
                .or(() -> askingForClass.stream()
                        .filter(use -> asked(use).flatMap(owner::memberAround).equals(Optional.of(member)))
                        .map(use -> "Stop " + use.place() + " from asking for a class whose full name would change.")
                        .findFirst());
    }

    private boolean dependsOnCaller(Reference use) {
        return is(use, READS_STACK)
                || is(use, ASKS_FOR_CALLER)
                || (reflectsOnItself && is(use, CHECKS_ACCESS))
                || readsOwnStack(use.target(), FRAMES, new HashSet<>());
    }

    private boolean readsOwnStack(Element callee, int frames, Set<Element> seen) {
        return frames > 0
                && callee instanceof ExecutableElement
                && seen.add(callee)
                && program.declaration(callee).stream()
                        .flatMap(program::references)
                        .anyMatch(use -> (is(use, READS_STACK) && !isOfGivenException(use))
                                || readsOwnStack(use.target(), frames - 1, seen));
    }

    private static boolean isOfGivenException(Reference use) {
        return use.isNamed("getStackTrace")
                && use.qualifier()
                        .map(TreePath::getLeaf)
                        .filter(source -> source instanceof NewClassTree || source instanceof MethodInvocationTree)
                        .isEmpty();
    }

    private static boolean is(Reference use, Pattern methods) {
        return Symbols.isMethod(use.target())
                && methods.matcher(use.target().getEnclosingElement() + "." + use.target())
                        .matches();
    }

    /** Whether the member around the use has the class object of a class of this file. */
    private boolean namesOwnClass(Reference use) {
        return owner.memberAround(use).stream()
                .flatMap(member -> owner.referencesIn(member).stream())
                .filter(other -> other.isNamed("getClass") || other.isNamed("class"))
                .flatMap(other -> asked(other).flatMap(program::declaration).stream())
                .anyMatch(type -> type.getCompilationUnit().equals(owner.unit().tree()));
    }

    /** The class of which {@code getClass()} or {@code .class} is asked. */
    private Optional<Element> asked(Reference use) {
        Optional<TypeElement> type = use.qualifier().isPresent()
                ? use.qualifier().flatMap(program::type).flatMap(Symbols::classOf)
                : use.enclosingClass().flatMap(program::element).map(TypeElement.class::cast);
        return type.map(Element.class::cast);
    }

    /** The class is only compared, or asked for its simple name. */
    private static boolean ignoresFullName(Reference use) {
        TreePath value = use.call().isPresent() ? use.path().getParentPath() : use.path();
        Tree user = value.getParentPath().getLeaf();
        return user.getKind().name().endsWith("EQUAL_TO")
                || (user instanceof MemberSelectTree next
                        && next.getIdentifier().toString().matches("getSimpleName|isInstance|cast"));
    }
}
