package loginkata.net.rules;

import static java.util.stream.Collectors.toCollection;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;
import loginkata.net.rules.Violation.Kind;

/**
 * Whether a responsibility has left one of the classes that run the login, and an interface stands between that class
 * and the responsibility's data: in front of the handler, or behind it as a port.
 */
final class Extraction {
    private final Responsibility responsibility;
    private final JavaClass coordinator;
    private final Design design;

    private Extraction(Responsibility responsibility, JavaClass coordinator, Design design) {
        this.responsibility = responsibility;
        this.coordinator = coordinator;
        this.design = design;
    }

    static Condition leaveBehindAnInterface(Responsibility responsibility, Design design) {
        return new Condition(
                "leave " + responsibility.label() + " to other classes, behind an interface",
                coordinator -> new Extraction(responsibility, coordinator, design).violations());
    }

    private Stream<Violation> violations() {
        return coordinator.getCodeUnits().stream().flatMap(unit -> Stream.concat(marksIn(unit), directCalls(unit)));
    }

    private Stream<Violation> marksIn(JavaCodeUnit unit) {
        Stream<Violation> tools = design.calls().accessesFrom(unit).stream()
                .filter(responsibility::hasTool)
                .map(access -> Violation.at(access, "uses " + toolName(access)));
        Stream<Violation> texts = design.bytecodeOf(unit.getOwner()).textsIn(unit.getName()).stream()
                .flatMap(text -> tellingTexts(unit.getOwner())
                        .filter(text.value()::contains)
                        .map(mark ->
                                Violation.in(unit.getOwner(), unit.getName(), text.line(), "writes \"" + mark + "\"")));
        return Stream.concat(tools, texts).map(mark -> mark.as(Kind.NOT_EXTRACTED));
    }

    /**
     * A class whose one job is the login may audit what its handlers have decided, itself or through a helper. A helper
     * that also queries the database is a handler.
     */
    private Stream<String> tellingTexts(JavaClass writer) {
        Roles roles = design.roles();
        boolean decides = roles.isGodClass(coordinator)
                || roles.isOvergrown(coordinator)
                || (!roles.isCoordinator(writer) && roles.isTiedToTheDatabase(writer));
        return decides
                ? Stream.concat(responsibility.texts().stream(), responsibility.auditEvents().stream())
                : responsibility.texts().stream();
    }

    /** Only some methods of the online list are presence's own, so there the method is named. */
    private String toolName(JavaAccess<?> access) {
        return responsibility == Responsibility.PRESENCE ? Names.ofTarget(access) : Names.of(access.getTargetOwner());
    }

    /** A constructor may name the handlers that it makes. */
    private Stream<Violation> directCalls(JavaCodeUnit unit) {
        return design.calls().callsFrom(unit).stream()
                .filter(call -> unit.isMethod() && meetsNoInterface(call))
                .flatMap(this::check);
    }

    /** Another coordinator answers for itself. */
    private boolean meetsNoInterface(Call call) {
        JavaClass callee = call.target().getOwner();
        return call.direct()
                && !design.roles().isCoordinator(callee)
                && !design.roles().hasItsDataBehindPorts(callee);
    }

    /** An interface anywhere on the way will do, so a call that only passes through is told with its far end. */
    private Stream<Violation> check(Call call) {
        SortedSet<String> handlers = design.calls().reachedFrom(List.of(call.target()), this::meetsNoInterface).stream()
                .filter(unit -> marksIn(unit).findAny().isPresent())
                .map(unit -> Names.of(unit.getOwner()))
                .collect(toCollection(TreeSet::new));
        if (handlers.isEmpty()) {
            return Stream.empty();
        }
        String callee = Names.ofTarget(call.site());
        String way = handlers.contains(Names.of(call.target().getOwner()))
                ? "calls " + callee
                : "reaches " + String.join(", ", handlers) + " through " + callee;
        return Stream.of(
                Violation.at(call.site(), way + " with no interface between").as(Kind.NO_INTERFACE));
    }
}
