package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;

/** Whether a responsibility has left one of the classes that run the login, and hides behind an interface. */
final class Extraction {
    private final Responsibility responsibility;
    private final JavaClass coordinator;
    private final Design design;
    private final List<String> marks;

    private Extraction(Responsibility responsibility, JavaClass coordinator, Design design) {
        this.responsibility = responsibility;
        this.coordinator = coordinator;
        this.design = design;
        marks = new ArrayList<>(responsibility.texts());
        // A class whose one job is the login may audit what its handlers have decided.
        if (design.roles().isGodClass(coordinator)) {
            marks.addAll(responsibility.auditEvents());
        }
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
                .flatMap(text -> marks.stream()
                        .filter(text.value()::contains)
                        .map(mark ->
                                Violation.in(unit.getOwner(), unit.getName(), text.line(), "writes \"" + mark + "\"")));
        return Stream.concat(tools, texts);
    }

    /** Only some methods of the online list are presence's own, so there the method is named. */
    private String toolName(JavaAccess<?> access) {
        return responsibility == Responsibility.PRESENCE ? Names.ofTarget(access) : Names.of(access.getTargetOwner());
    }

    /** A constructor may name the handlers that it makes. */
    private Stream<Violation> directCalls(JavaCodeUnit unit) {
        return design.calls().callsFrom(unit).stream()
                .filter(call -> unit.isMethod() && isDirectCallToAHelper(call) && leadsToAMark(call.target()))
                .map(call -> Violation.at(
                        call.site(), "calls " + Names.ofTarget(call.site()) + " with no interface between"));
    }

    /** Another coordinator answers for itself. */
    private boolean isDirectCallToAHelper(Call call) {
        return call.direct() && !design.roles().isCoordinator(call.target().getOwner());
    }

    private boolean leadsToAMark(JavaCodeUnit start) {
        return design.calls().reachedFrom(List.of(start), this::isDirectCallToAHelper).stream()
                .anyMatch(unit -> marksIn(unit).findAny().isPresent());
    }
}
