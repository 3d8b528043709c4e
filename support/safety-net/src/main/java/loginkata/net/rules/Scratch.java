package loginkata.net.rules;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.time.Clock;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;
import loginkata.net.rules.Write.Effect;
import loginkata.platform.ClientRequests;
import loginkata.platform.RequestContext;

/** Finds the fields that outlive a request and are filled with its data, whatever container they hold it in. */
final class Scratch {
    private static final Set<String> SOURCES_OF_REQUEST_DATA =
            Set.of(RequestContext.class.getName(), Clock.class.getName());
    private static final Set<String> WAITING = Set.of("wait", "await", "awaitUninterruptibly");

    private final Design design;
    private final Lifetimes lifetimes;
    private final Set<JavaCodeUnit> servingClients;

    private Scratch(Design design) {
        this.design = design;
        lifetimes = new Lifetimes(design);
        servingClients = design.calls()
                .reachedFrom(design.roles().doors().stream()
                        .filter(door -> door.isAssignableTo(ClientRequests.class))
                        .flatMap(door -> door.getAllMethods().stream())
                        .toList());
    }

    static Condition keepNoRequestDataInFields(Design design) {
        Scratch scratch = new Scratch(design);
        return new Condition(
                "keep no request's data in a field that outlives the request",
                type -> Stream.concat(
                        type.getFields().stream()
                                .filter(scratch.lifetimes::outlivesARequest)
                                .flatMap(scratch::check),
                        scratch.systemProperties(type)));
    }

    /** A cache or a counter only grows. It can carry a request's data only if a client's request also resets it. */
    private Stream<Violation> check(JavaField field) {
        List<Write> all = design.writes().to(field);
        boolean reset = all.stream()
                .anyMatch(write ->
                        write.effect() != Effect.ADDS && write.writers().anyMatch(servingClients::contains));
        List<Write> writes = all.stream()
                .filter(write -> write.effect() == Effect.STORES || (write.effect() == Effect.ADDS && reset))
                .filter(write -> write.writers().anyMatch(writer -> knowsTheRequest(writer, new HashSet<>())))
                .sorted(Comparator.comparing((Write write) -> Names.of(write.type(), write.method()))
                        .thenComparingInt(Write::line))
                .toList();
        if (writes.isEmpty() || isATableOfLocks(field, writes)) {
            return Stream.empty();
        }
        String writers =
                writes.stream().map(write -> writer(write, field)).distinct().collect(joining(", "));
        Write first = writes.get(0);
        return Stream.of(Violation.in(first.type(), first.method(), first.line(), "is set by " + writers)
                .about(Names.of(field.getOwner(), field.getName())));
    }

    private static String writer(Write write, JavaField field) {
        return write.type().equals(field.getOwner()) && write.writers().allMatch(JavaCodeUnit::isMethod)
                ? write.method()
                : Names.of(write.type(), write.method());
    }

    private Stream<Violation> systemProperties(JavaClass type) {
        return design.calls().accessesFrom(type).stream()
                .filter(call -> call.getName().equals("setProperty")
                        && call.getTargetOwner().isEquivalentTo(System.class)
                        && knowsTheRequest(call.getOrigin(), new HashSet<>()))
                .map(call -> Violation.at(call, "sets a system property"));
    }

    /** Code learns of a request by asking, from an object that was made for it, or from a caller who knows. */
    private boolean knowsTheRequest(JavaCodeUnit unit, Set<JavaCodeUnit> asked) {
        if (lifetimes.runsOnlyAtTheStart(unit) || !asked.add(unit)) {
            return false;
        }
        boolean madeForIt = unit.isMethod()
                && !unit.getModifiers().contains(JavaModifier.STATIC)
                && !lifetimes.outlivesARequest(unit.getOwner());
        return madeForIt || (!unit.getRawParameterTypes().isEmpty() && isToldBySomeone(unit, asked)) || asks(unit);
    }

    /** The platform is the caller of a method that has no other. A lambda from the wiring is called by anyone. */
    private boolean isToldBySomeone(JavaCodeUnit unit, Set<JavaCodeUnit> asked) {
        List<Call> calls = design.calls().callsTo(unit);
        return calls.isEmpty()
                || calls.stream().anyMatch(call -> {
                    JavaCodeUnit caller = call.site().getOrigin();
                    boolean wires = !caller.isMethod() || lifetimes.runsOnlyAtTheStart(caller);
                    return (wires && call.runsLater()) || knowsTheRequest(caller, asked);
                });
    }

    private boolean asks(JavaCodeUnit unit) {
        return design.calls().reachedFrom(List.of(unit)).stream()
                .flatMap(reached -> design.calls().accessesFrom(reached).stream())
                .anyMatch(access ->
                        SOURCES_OF_REQUEST_DATA.contains(access.getTargetOwner().getName()));
    }

    /** It holds a lock for each user, or the names of the users for whom others must wait. */
    private boolean isATableOfLocks(JavaField field, List<Write> writes) {
        return Containers.include(field.getRawType())
                && (Lifetimes.heldBy(field.getType()).anyMatch(Scratch::isOrHasALock)
                        || design.writes().holdsMonitors(field)
                        || writes.stream().allMatch(this::waits));
    }

    private static boolean isOrHasALock(JavaClass type) {
        return Stream.concat(
                        type.getClassHierarchy().stream(),
                        type.getFields().stream().map(JavaField::getRawType))
                .anyMatch(part -> part.getPackageName().equals("java.util.concurrent.locks")
                        || part.isEquivalentTo(Semaphore.class));
    }

    private boolean waits(Write write) {
        return write.writers()
                .flatMap(writer -> design.calls().accessesFrom(writer).stream())
                .anyMatch(call -> WAITING.contains(call.getName()));
    }
}
