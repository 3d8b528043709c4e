package loginkata.net.rules;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static loginkata.net.rules.Design.outermost;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import loginkata.net.rules.CallGraph.Call;
import loginkata.platform.Application;
import loginkata.platform.ClientRequests;
import loginkata.platform.Console;
import loginkata.platform.Edge;

/** Tells from a class's code what part it plays, so that the rules need not know its name. */
final class Roles {
    /** The name that the learner inherits. A class that keeps it keeps the role, however small it gets. */
    private static final String LEGACY_NAME = "LoginManager";

    private static final Set<String> DATABASE = Set.of(DataSource.class.getName(), Connection.class.getName());

    private final Set<JavaCodeUnit> queries = new HashSet<>();
    private final Set<JavaClass> tiedToTheDatabase = new HashSet<>();
    private final Set<JavaClass> onPorts = new HashSet<>();
    private final Set<JavaClass> roots = new HashSet<>();
    private final Set<JavaClass> doors = new HashSet<>();
    private final Set<JavaClass> mixers = new HashSet<>();
    private final Map<JavaClass, Integer> overgrown = new HashMap<>();
    private final Set<JavaClass> coordinators = new HashSet<>();
    private final Set<JavaClass> gods = new HashSet<>();

    Roles(JavaClasses classes, CallGraph calls, Work work) {
        Map<JavaClass, List<JavaCodeUnit>> code = new HashMap<>();
        for (JavaClass type : classes) {
            code.computeIfAbsent(outermost(type), key -> new ArrayList<>()).addAll(type.getCodeUnits());
            findRootsAndDoors(type);
            findQueries(type, calls);
        }
        // A singleton builds every part for whichever door comes first. To be built is not to serve that door.
        List<Set<JavaCodeUnit>> behindEachDoor = doors.stream()
                .map(door -> calls.reachedFrom(door.getAllMethods(), call -> !builds(call.target())))
                .toList();
        code.forEach((type, units) -> {
            if (work.mixesParts(units)) {
                mixers.add(type);
            }
            Set<JavaCodeUnit> reached = calls.reachedFrom(units);
            List<JavaCodeUnit> withInherited = type.getClassHierarchy().stream()
                    .flatMap(ancestor -> code.getOrDefault(ancestor, List.of()).stream())
                    .toList();
            if (work.decidesForSeveralParts(withInherited)) {
                overgrown.put(type, work.decisionsIn(withInherited));
            }
            if (includesAQuery(calls.reachedFrom(units, Call::direct))) {
                tiedToTheDatabase.add(type);
            } else if (includesAQuery(reached)) {
                onPorts.add(type);
            }
            boolean inherited = type.getSimpleName().equals(LEGACY_NAME) && !type.isInterface();
            boolean leads = !isRoot(type) && work.leadsToMostParts(units, reached);
            if (inherited || leads || mixes(type) || isOvergrown(type)) {
                coordinators.add(type);
            }
            if (inherited || (leads && doorsServed(units, behindEachDoor) > 1)) {
                gods.add(type);
            }
        });
    }

    private static boolean builds(JavaCodeUnit unit) {
        return unit.isConstructor()
                || (unit.getModifiers().contains(JavaModifier.STATIC)
                        && unit.getRawReturnType().equals(unit.getOwner()));
    }

    private void findRootsAndDoors(JavaClass type) {
        if (type.isAssignableTo(Application.class) || makesTheEdge(type)) {
            roots.add(outermost(type));
        }
        if (!type.isInterface() && (type.isAssignableTo(ClientRequests.class) || type.isAssignableTo(Console.class))) {
            doors.add(type);
        }
        // Of all Runnables, the sweeper is the one that is made where the Edge is made.
        if (type.isAssignableTo(Runnable.class)
                && type.getConstructorCallsToSelf().stream().anyMatch(call -> makesTheEdge(call.getOriginOwner()))) {
            doors.add(type);
        }
    }

    private static boolean makesTheEdge(JavaClass type) {
        return type.getConstructorCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().isEquivalentTo(Edge.class));
    }

    private void findQueries(JavaClass type, CallGraph calls) {
        for (JavaAccess<?> access : calls.accessesFrom(type)) {
            if (DATABASE.contains(access.getTargetOwner().getName())) {
                queries.add(access.getOrigin());
            }
        }
    }

    private boolean includesAQuery(Set<JavaCodeUnit> units) {
        return units.stream().anyMatch(queries::contains);
    }

    private static long doorsServed(List<JavaCodeUnit> units, List<Set<JavaCodeUnit>> behindEachDoor) {
        return behindEachDoor.stream()
                .filter(reached -> units.stream().anyMatch(reached::contains))
                .count();
    }

    private boolean mixes(JavaClass type) {
        return mixers.contains(outermost(type));
    }

    /** The classes through which the platform enters: the client endpoint, the consoles and the sweeper. */
    Set<JavaClass> doors() {
        return doors;
    }

    /** The composition root may know every class. */
    boolean isRoot(JavaClass type) {
        return roots.contains(outermost(type));
    }

    boolean isCoordinator(JavaClass type) {
        return coordinators.contains(outermost(type));
    }

    boolean isGodClass(JavaClass type) {
        return gods.contains(outermost(type));
    }

    /** It makes the decisions of several parts, wherever their tools are. */
    boolean isOvergrown(JavaClass type) {
        return overgrown.containsKey(outermost(type));
    }

    int decisionsOfOvergrown(JavaClass type) {
        return overgrown.getOrDefault(type, 0);
    }

    /** Its calls lead to the database with no interface between. */
    boolean isTiedToTheDatabase(JavaClass type) {
        return tiedToTheDatabase.contains(outermost(type));
    }

    /** Its calls lead to the database, but only through the application's own interfaces. */
    boolean hasItsDataBehindPorts(JavaClass type) {
        return onPorts.contains(outermost(type));
    }

    DescribedPredicate<JavaClass> runTheLogin() {
        return describe("run the login", this::isCoordinator);
    }

    DescribedPredicate<JavaClass> areTheGodClass() {
        return describe("are the god class or its successor", this::isGodClass);
    }

    DescribedPredicate<JavaClass> mixResponsibilities() {
        return describe("mix responsibilities", this::mixes);
    }
}
