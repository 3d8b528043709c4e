package loginkata.net.rules;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static loginkata.net.rules.Design.outermost;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.library.cycle_detection.Cycle;
import com.tngtech.archunit.library.cycle_detection.CycleDetector;
import com.tngtech.archunit.library.cycle_detection.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Whether dependencies run one way. Classes are judged, not packages: one package is as good as many. */
final class Cycles {
    private Cycles() {}

    /** Everything that one class needs of another. */
    private record Link(JavaClass from, JavaClass to, List<Use> uses) implements Edge<JavaClass> {
        @Override
        public JavaClass getOrigin() {
            return from;
        }

        @Override
        public JavaClass getTarget() {
            return to;
        }

        String name() {
            return from.getName() + " " + to.getName();
        }
    }

    /** Blames one link of each cycle: the one that leads back to the god class, or else the thinnest. */
    static Condition beFreeOfCycles(Design design) {
        Comparator<Link> easiestToCut = Comparator.comparing(
                        (Link link) -> !design.roles().isGodClass(link.to()))
                .thenComparingInt(link -> link.uses().size())
                .thenComparing(Link::name);
        Set<JavaClass> handlers = handlers(design);
        Map<Link, String> blamed = new HashMap<>();
        for (List<Link> cycle : shortestFirst(design)) {
            Link link = Collections.min(cycle, easiestToCut);
            // The next condition reports a handler that reaches back.
            if (!(design.roles().isGodClass(link.to()) && handlers.contains(link.from()))) {
                blamed.computeIfAbsent(link, first -> describe(cycle, first));
            }
        }
        return new Condition(
                "be free of cycles",
                type -> blamed.keySet().stream()
                        .filter(link -> link.from().equals(type))
                        .flatMap(link -> link.uses().stream()
                                .map(use -> use.place().followedBy(", which closes the cycle " + blamed.get(link)))));
    }

    private static List<List<Link>> shortestFirst(Design design) {
        List<Link> links = design.uses().stream()
                // A type may name its own subtypes, in a factory method or a permits clause.
                .filter(use -> !use.user().getAllSubclasses().contains(use.used()))
                .collect(groupingBy(use -> List.of(use.user(), use.used())))
                .values()
                .stream()
                .map(uses -> new Link(uses.get(0).user(), uses.get(0).used(), uses))
                .sorted(Comparator.comparing(Link::name))
                .toList();
        List<JavaClass> classes = design.classes().stream()
                .sorted(Comparator.comparing(JavaClass::getName))
                .toList();
        return CycleDetector.detectCycles(classes, links).stream()
                .map(Cycle::getEdges)
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    private static String describe(List<Link> cycle, Link first) {
        List<Link> links = new ArrayList<>(cycle);
        Collections.rotate(links, -links.indexOf(first));
        return Names.of(first.from())
                + links.stream().map(link -> " -> " + Names.of(link.to())).collect(joining());
    }

    /** Behind an interface, a handler can use the god class without closing a cycle that the compiler sees. */
    static Condition notReachBackToTheGodClass(Design design) {
        Set<JavaClass> handlers = handlers(design);
        return new Condition(
                "not reach back to the god class",
                type -> handlers.contains(outermost(type))
                        ? Stream.concat(usesOfTheGodClass(type, design), callbacks(type, design))
                        : Stream.empty());
    }

    private static Set<JavaClass> handlers(Design design) {
        List<JavaCodeUnit> godCode = design.classes().stream()
                .filter(design.roles()::isGodClass)
                .flatMap(type -> type.getCodeUnits().stream())
                .toList();
        return design.calls().reachedFrom(godCode).stream()
                .map(unit -> outermost(unit.getOwner()))
                .filter(type -> !design.roles().isGodClass(type))
                .collect(toSet());
    }

    private static Stream<Violation> usesOfTheGodClass(JavaClass handler, Design design) {
        return design.uses().stream()
                .filter(use -> use.user().equals(handler) && design.roles().isGodClass(use.used()))
                .map(use -> use.place().followedBy(", so it reaches back"));
    }

    private static Stream<Violation> callbacks(JavaClass handler, Design design) {
        return handler.getCodeUnits().stream()
                .flatMap(unit -> design.calls().callsFrom(unit).stream())
                .filter(call -> !call.direct() && onlyTheGodClassAnswers(call.site(), design))
                .map(call -> Violation.at(
                        call.site(),
                        "calls " + Names.ofTarget(call.site()) + ", which leads back to "
                                + Names.of(call.target().getOwner())));
    }

    private static boolean onlyTheGodClassAnswers(JavaAccess<?> site, Design design) {
        return site.getTargetOwner().getAllSubclasses().stream()
                .allMatch(type -> type.isInterface() || design.roles().isGodClass(type));
    }

    /** Otherwise the surest way to have no cycles would be to leave everything in one class. */
    static Condition hideNoResponsibilityInAGodClass(Design design) {
        return new Condition(
                "hide no responsibility inside a god class",
                type -> design.roles().isCoordinator(type) ? toolsUsedBy(type, design) : Stream.empty());
    }

    private static Stream<Violation> toolsUsedBy(JavaClass type, Design design) {
        return design.calls().accessesFrom(type).stream()
                .flatMap(access -> Responsibility.ofTool(access).stream()
                        .map(held -> Violation.at(
                                access, "keeps " + held.label() + " inside the class, where no cycle shows")));
    }
}
