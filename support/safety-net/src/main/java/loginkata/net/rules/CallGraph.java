package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaCodeUnitReference;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which of the application's methods can run which. A method reference counts as a call. */
final class CallGraph {
    /** @param direct false when the caller knows only an interface or a superclass of the target */
    record Call(JavaAccess<?> site, JavaCodeUnit target, boolean direct) {
        boolean runsLater() {
            return site.isDeclaredInLambda() || site instanceof JavaCodeUnitReference;
        }
    }

    private final Map<JavaCodeUnit, Set<JavaAccess<?>>> accesses = new HashMap<>();
    private final Map<JavaCodeUnit, List<Call>> calls = new HashMap<>();
    private final Map<JavaCodeUnit, List<Call>> callers = new HashMap<>();

    CallGraph(JavaClasses classes) {
        for (JavaClass type : classes) {
            for (JavaCodeUnit unit : type.getCodeUnits()) {
                Set<JavaAccess<?>> made = unit.getAccessesFromSelf();
                List<Call> found = new ArrayList<>();
                for (JavaAccess<?> access : made) {
                    if (access instanceof JavaCodeUnitAccess<?> site
                            && classes.contain(site.getTargetOwner().getName())) {
                        site.getTarget().resolveMember().ifPresent(target -> addCalls(site, target, found));
                    }
                }
                accesses.put(unit, made);
                calls.put(unit, found);
                found.forEach(call -> callers.computeIfAbsent(call.target(), key -> new ArrayList<>())
                        .add(call));
            }
        }
    }

    private static void addCalls(JavaAccess<?> site, JavaCodeUnit target, List<Call> found) {
        JavaClass owner = site.getTargetOwner();
        if (!isAbstract(target)) {
            found.add(new Call(site, target, true));
        }
        if (target.isConstructor()) {
            if (owner.isAnonymousClass()) {
                owner.getMethods().forEach(method -> found.add(new Call(site, method, true)));
            }
        } else if (!isLinkInAChain(site)) {
            for (JavaClass subtype : owner.getAllSubclasses()) {
                for (JavaMethod method : subtype.getAllMethods()) {
                    if (overrides(method, target)) {
                        found.add(new Call(site, method, false));
                    }
                }
            }
        }
    }

    /** A decorator or a pipeline step calls its own interface. That does not make it the caller of all its peers. */
    private static boolean isLinkInAChain(JavaAccess<?> site) {
        return site.getTargetOwner().getAllSubclasses().contains(site.getOriginOwner());
    }

    /** Compares the number of parameters, since their types differ under a generic interface. */
    private static boolean overrides(JavaMethod method, JavaCodeUnit target) {
        return !method.equals(target)
                && !isAbstract(method)
                && method.getName().equals(target.getName())
                && method.getRawParameterTypes().size()
                        == target.getRawParameterTypes().size();
    }

    static boolean isAbstract(JavaCodeUnit unit) {
        return unit.getModifiers().contains(JavaModifier.ABSTRACT);
    }

    /** Every call, method reference and use of a field, whether or not its target is the application's. */
    Set<JavaAccess<?>> accessesFrom(JavaCodeUnit unit) {
        return accesses.getOrDefault(unit, Set.of());
    }

    List<JavaAccess<?>> accessesFrom(JavaClass type) {
        List<JavaAccess<?>> all = new ArrayList<>();
        type.getCodeUnits().forEach(unit -> all.addAll(accessesFrom(unit)));
        return all;
    }

    List<Call> callsFrom(JavaCodeUnit unit) {
        return calls.getOrDefault(unit, List.of());
    }

    List<Call> callsTo(JavaCodeUnit unit) {
        return callers.getOrDefault(unit, List.of());
    }

    /** Includes the starting points. */
    Set<JavaCodeUnit> reachedFrom(Collection<? extends JavaCodeUnit> starts) {
        return reachedFrom(starts, call -> true);
    }

    Set<JavaCodeUnit> reachedFrom(Collection<? extends JavaCodeUnit> starts, Predicate<Call> follow) {
        Set<JavaCodeUnit> reached = new HashSet<>(starts);
        Deque<JavaCodeUnit> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            for (Call call : callsFrom(open.pop())) {
                if (follow.test(call) && reached.add(call.target())) {
                    open.push(call.target());
                }
            }
        }
        return reached;
    }
}
