package loginkata.net.rules;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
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

    /** A door's helpers count as part of it, so that it may be split into commands. */
    private static Stream<Violation> unusedMethods(JavaClass door, JavaClass role, Design design) {
        List<JavaAccess<?>> calls = design
                .calls()
                .reachedFrom(
                        codeOf(door),
                        call -> !design.roles().isGodClass(call.target().getOwner()))
                .stream()
                .flatMap(unit -> design.calls().accessesFrom(unit).stream())
                .filter(access -> access.getTargetOwner().equals(role))
                .toList();
        String unused = role.getAllMethods().stream()
                .filter(CallGraph::isAbstract)
                .map(JavaMethod::getName)
                .filter(name -> calls.stream().noneMatch(call -> call.getName().equals(name)))
                .distinct()
                .sorted()
                .collect(joining(", "));
        return calls.stream()
                .filter(call -> !unused.isEmpty())
                .map(call -> Violation.of(
                        call.getOriginOwner(),
                        call.getLineNumber(),
                        "depends on " + Names.of(role) + " but never calls " + unused));
    }

    private static List<JavaCodeUnit> codeOf(JavaClass door) {
        return Stream.<JavaCodeUnit>concat(door.getAllMethods().stream(), door.getConstructors().stream())
                .toList();
    }
}
