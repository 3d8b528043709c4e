package loginkata.net.rules;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import java.util.List;
import java.util.stream.Stream;

/** Who still depends on the god class, and on how much of it. */
final class Callers {
    private Callers() {}

    /** Leaves out the composition root, and calls from one god class to another. */
    static Stream<Use> usesOf(JavaClass god, Design design) {
        return design.uses().stream()
                .filter(use -> use.used().equals(god))
                .filter(use ->
                        !design.roles().isRoot(use.user()) && !design.roles().isGodClass(use.user()));
    }

    /** A factory may construct the god class and hand it on. */
    static Condition beUsedOnlyWhereTheApplicationIsWired(Design design) {
        return new Condition(
                "be used only where the application is wired",
                god -> usesOf(god, design)
                        .filter(use -> use.kind() == Use.Kind.ACCESS || use.kind() == Use.Kind.INLINED_CONSTANT)
                        .map(Use::place));
    }

    static Condition beCalledThroughNarrowInterfaces(Design design) {
        return new Condition(
                "be called through interfaces that hold only what each caller uses",
                god -> design.roles().doors().stream()
                        .filter(door -> !design.roles().isGodClass(door))
                        .flatMap(door -> supertypes(god, design).flatMap(role -> unusedMethods(door, role, design))));
    }

    private static Stream<JavaClass> supertypes(JavaClass god, Design design) {
        return Stream.concat(god.getAllRawInterfaces().stream(), god.getAllRawSuperclasses().stream())
                .filter(type -> design.classes().contain(type.getName()));
    }

    private static Stream<Violation> unusedMethods(JavaClass door, JavaClass role, Design design) {
        List<JavaAccess<?>> calls = design.classes().stream()
                .filter(type -> Design.outermost(type).equals(Design.outermost(door)))
                .flatMap(type -> design.calls().accessesFrom(type).stream())
                .filter(access -> access.getTargetOwner().equals(role))
                .toList();
        String unused = role.getAllMethods().stream()
                .filter(CallGraph::isAbstract)
                .map(JavaMethod::getName)
                .filter(name -> calls.stream().noneMatch(call -> call.getName().equals(name)))
                .distinct()
                .sorted()
                .collect(joining(", "));
        if (calls.isEmpty() || unused.isEmpty()) {
            return Stream.empty();
        }
        int line = calls.stream().mapToInt(JavaAccess::getLineNumber).min().orElse(0);
        Violation found = Violation.of(door, "depends on " + Names.of(role) + " but never calls " + unused);
        return Stream.of(new Violation(found.member(), found.problem(), found.file(), line));
    }
}
