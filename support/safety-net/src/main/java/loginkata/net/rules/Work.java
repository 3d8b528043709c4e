package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;

/** Which parts of the login a class works on, and how much it decides. A class is given as all of its code. */
final class Work {
    /** Running the stages and auditing their outcomes takes about a dozen. Any two parts together take more. */
    static final int MOST_DECISIONS = 20;

    /** One handler may well call one other. A class that leads to three is running the login. */
    private static final int MOST_OF_THE_LOGIN = 3;

    private final Design design;
    private final Map<JavaCodeUnit, Set<Responsibility>> toolsUsed = new HashMap<>();

    Work(Design design) {
        this.design = design;
        design.classes().forEach(type -> design.calls().accessesFrom(type).forEach(this::noteTool));
    }

    private void noteTool(JavaAccess<?> access) {
        Responsibility.ofTool(access)
                .ifPresent(part -> toolsUsed
                        .computeIfAbsent(access.getOrigin(), unit -> EnumSet.noneOf(Responsibility.class))
                        .add(part));
    }

    /** An adapter that holds the tools of three parts, one to a method, leads nowhere. */
    boolean leadsToMostParts(List<JavaCodeUnit> code, Set<JavaCodeUnit> reached) {
        Set<Responsibility> parts = toolsOf(reached);
        return parts.size() >= MOST_OF_THE_LOGIN && (!toolsOf(code).equals(parts) || mixesParts(code));
    }

    /** Two parts may share an adapter, such as one for cryptography, that has none of their texts and events. */
    boolean mixesParts(List<JavaCodeUnit> code) {
        return toolsOf(code).size() > 1
                && (code.stream().anyMatch(unit -> toolsOf(List.of(unit)).size() > 1)
                        || Stream.of(Responsibility.values())
                                .anyMatch(part -> writes(code, part.texts()) || writes(code, part.auditEvents())));
    }

    /** Wrappers can take the tools out of a class, but the decisions stay behind. */
    boolean decidesForSeveralParts(List<JavaCodeUnit> code) {
        if (decisionsIn(code) <= MOST_DECISIONS) {
            return false;
        }
        Set<JavaCodeUnit> withWrappers = design.calls().reachedFrom(code, this::onlyPassesOn);
        Set<Responsibility> parts = toolsOf(withWrappers);
        Stream.of(Responsibility.values())
                .filter(part -> writes(withWrappers, part.auditEvents()))
                .forEach(parts::add);
        return parts.size() > 1 || toolsOf(design.calls().reachedFrom(code)).size() >= MOST_OF_THE_LOGIN;
    }

    int decisionsIn(Collection<JavaCodeUnit> code) {
        return code.stream()
                .map(JavaCodeUnit::getOwner)
                .distinct()
                .mapToInt(type -> design.bytecodeOf(type).branches().size())
                .sum();
    }

    private boolean onlyPassesOn(Call call) {
        JavaCodeUnit target = call.target();
        return design.classes().contain(target.getOwner().getName())
                && design.bytecodeOf(target.getOwner()).branches().stream()
                        .noneMatch(branch -> branch.method().equals(target.getName()));
    }

    private boolean writes(Collection<JavaCodeUnit> code, List<String> marks) {
        return code.stream()
                .flatMap(unit -> design.bytecodeOf(unit.getOwner()).textsIn(unit.getName()).stream())
                .anyMatch(text -> marks.stream().anyMatch(text.value()::contains));
    }

    private Set<Responsibility> toolsOf(Collection<JavaCodeUnit> units) {
        Set<Responsibility> found = EnumSet.noneOf(Responsibility.class);
        units.forEach(unit -> found.addAll(toolsUsed.getOrDefault(unit, Set.of())));
        return found;
    }
}
