package loginkata.net.rules;

import static com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType.SET;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitReference;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.net.rules.CallGraph.Call;
import loginkata.platform.RequestContext;

/** Finds the fields that outlive a request and are filled with its data. */
final class Scratch {
    private static final Set<String> SOURCES_OF_REQUEST_DATA =
            Set.of(RequestContext.class.getName(), Clock.class.getName());
    private static final Set<String> HOLDER_SETTERS = Set.of("set", "lazySet", "getAndSet");

    private final Design design;
    private final Set<JavaClass> longLived = new HashSet<>();
    private final Set<JavaCodeUnit> wiring;

    private Scratch(Design design) {
        this.design = design;
        Roles roles = design.roles();
        List<JavaCodeUnit> start = new ArrayList<>();
        List<JavaCodeUnit> requests = new ArrayList<>();
        for (JavaClass type : design.classes()) {
            if (roles.isRoot(type)) {
                start.addAll(type.getCodeUnits());
            }
            if (roles.doors().contains(type)) {
                requests.addAll(type.getAllMethods());
            }
            if (roles.isRoot(type)
                    || roles.doors().contains(type)
                    || (roles.isGodClass(type) && type.isTopLevelClass())) {
                keepAlive(type);
            }
            type.getFields().stream().filter(Scratch::isStatic).forEach(this::keepAlive);
        }
        wiring = design.calls().reachedFrom(start, call -> call.direct() && !runsLater(call));
        // Steps in a list or a map are held by no field of their own type.
        wiring.stream().filter(JavaCodeUnit::isConstructor).forEach(made -> keepAlive(made.getOwner()));
        wiring.removeAll(design.calls().reachedFrom(requests));
    }

    static Condition keepNoRequestDataInFields(Design design) {
        Scratch scratch = new Scratch(design);
        return new Condition(
                "keep no request's data in a field that outlives the request",
                type -> type.getFields().stream()
                        .filter(scratch::outlivesARequest)
                        .flatMap(scratch::check));
    }

    private static boolean runsLater(Call call) {
        return call.site().isDeclaredInLambda() || call.site() instanceof JavaCodeUnitReference;
    }

    private void keepAlive(JavaField field) {
        if (isHolder(field.getRawType())) {
            field.getAllInvolvedRawTypes().forEach(this::keepAlive);
        } else {
            keepAlive(field.getRawType());
        }
    }

    private void keepAlive(JavaClass type) {
        if (design.classes().contain(type.getName()) && longLived.add(type)) {
            type.getAllFields().forEach(this::keepAlive);
            type.getSubclasses().forEach(this::keepAlive);
        }
    }

    private boolean outlivesARequest(JavaField field) {
        JavaClass owner = field.getOwner();
        return isStatic(field)
                || longLived.contains(owner)
                || owner.getAllSubclasses().stream().anyMatch(longLived::contains);
    }

    private Stream<Violation> check(JavaField field) {
        if (field.getModifiers().contains(JavaModifier.FINAL) && !isHolder(field.getRawType())) {
            return Stream.empty();
        }
        List<JavaFieldAccess> writes = field.getAccessesToSelf().stream()
                .filter(access -> isWrite(access, field) && !initialises(access, field) && !loadsLazily(access))
                .filter(access -> !wiring.contains(access.getOrigin()) && knowsTheRequest(access.getOrigin()))
                .sorted(Comparator.comparing(Scratch::writer).thenComparingInt(JavaAccess::getLineNumber))
                .toList();
        if (writes.isEmpty()) {
            return Stream.empty();
        }
        String writers = writes.stream()
                .map(write -> writerSeenFrom(field, write))
                .distinct()
                .collect(Collectors.joining(", "));
        Violation first = Violation.at(writes.get(0), "is set by " + writers);
        return Stream.of(new Violation(
                Names.of(field.getOwner(), field.getName()), first.problem(), first.file(), first.line()));
    }

    private static String writer(JavaFieldAccess write) {
        return Names.of(write.getOriginOwner(), write.getOrigin().getName());
    }

    private static String writerSeenFrom(JavaField field, JavaFieldAccess write) {
        return write.getOriginOwner().equals(field.getOwner())
                        && write.getOrigin().isMethod()
                ? write.getOrigin().getName()
                : writer(write);
    }

    private boolean isWrite(JavaFieldAccess access, JavaField field) {
        return access.getAccessType() == SET
                || (isHolder(field.getRawType())
                        && design.calls().accessesFrom(access.getOrigin()).stream()
                                .anyMatch(call -> call.getTargetOwner().equals(field.getRawType())
                                        && HOLDER_SETTERS.contains(call.getName())));
    }

    /** A final field of such a type is a variable all the same. */
    private static boolean isHolder(JavaClass type) {
        return type.getName().endsWith("ThreadLocal") || type.getPackageName().equals("java.util.concurrent.atomic");
    }

    private static boolean initialises(JavaFieldAccess access, JavaField field) {
        JavaCodeUnit writer = access.getOrigin();
        return writer instanceof JavaStaticInitializer || (writer.isConstructor() && !isStatic(field));
    }

    private boolean loadsLazily(JavaFieldAccess write) {
        return design.bytecodeOf(write.getOriginOwner())
                .testsForNullBefore(write.getOrigin().getName(), write.getLineNumber(), write.getName());
    }

    /** A method with no parameter that asks neither for the client nor for the time can only fill a cache. */
    private boolean knowsTheRequest(JavaCodeUnit writer) {
        return !writer.getRawParameterTypes().isEmpty()
                || design.calls().reachedFrom(List.of(writer)).stream()
                        .flatMap(unit -> design.calls().accessesFrom(unit).stream())
                        .anyMatch(access -> SOURCES_OF_REQUEST_DATA.contains(
                                access.getTargetOwner().getName()));
    }

    private static boolean isStatic(JavaField field) {
        return field.getModifiers().contains(JavaModifier.STATIC);
    }
}
