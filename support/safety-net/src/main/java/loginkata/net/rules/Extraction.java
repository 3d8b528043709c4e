package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.List;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;

/** Whether a responsibility has left the classes that run the login, and hides behind an interface. */
final class Extraction {
    private final Responsibility responsibility;
    private final Design design;

    private Extraction(Responsibility responsibility, Design design) {
        this.responsibility = responsibility;
        this.design = design;
    }

    static Condition leaveBehindAnInterface(Responsibility responsibility, Design design) {
        Extraction extraction = new Extraction(responsibility, design);
        return new Condition(
                "leave " + responsibility.label() + " to other classes, behind an interface",
                type -> Stream.of(extraction.tools(type), extraction.texts(type), extraction.directCalls(type))
                        .flatMap(violations -> violations));
    }

    private Stream<Violation> tools(JavaClass type) {
        return design.calls().accessesFrom(type).stream()
                .filter(responsibility::hasTool)
                .map(access -> Violation.at(access, "uses " + toolName(access)));
    }

    /** Only some methods of the online list are presence's own, so there the method is named. */
    private String toolName(JavaAccess<?> access) {
        return responsibility == Responsibility.PRESENCE ? Names.ofTarget(access) : Names.of(access.getTargetOwner());
    }

    private Stream<Violation> texts(JavaClass type) {
        return design.bytecodeOf(type).texts().stream()
                .flatMap(text -> responsibility.markIn(text.value()).stream()
                        .map(mark -> Violation.in(type, text.method(), text.line(), "writes \"" + mark + "\"")));
    }

    private Stream<Violation> directCalls(JavaClass type) {
        return type.getCodeUnits().stream()
                .flatMap(unit -> design.calls().callsFrom(unit).stream())
                .filter(call -> isDirectCallToAHelper(call) && leadsToAMark(call.target()))
                .map(call -> Violation.at(
                        call.site(), "calls " + Names.ofTarget(call.site()) + " with no interface between"));
    }

    /** Another coordinator answers for itself. */
    private boolean isDirectCallToAHelper(Call call) {
        return call.direct() && !design.roles().isCoordinator(call.target().getOwner());
    }

    private boolean leadsToAMark(JavaCodeUnit start) {
        return design.calls().reachedFrom(List.of(start), this::isDirectCallToAHelper).stream()
                .anyMatch(this::isMarked);
    }

    private boolean isMarked(JavaCodeUnit unit) {
        return design.calls().accessesFrom(unit).stream().anyMatch(responsibility::hasTool)
                || design.bytecodeOf(unit.getOwner()).texts().stream()
                        .anyMatch(text -> text.method().equals(unit.getName())
                                && responsibility.markIn(text.value()).isPresent());
    }
}
