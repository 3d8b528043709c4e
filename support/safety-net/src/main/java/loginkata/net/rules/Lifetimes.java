package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Which objects live longer than one request, and which code runs only while the application starts. */
final class Lifetimes {
    private final Design design;
    private final Set<JavaClass> longLived = new HashSet<>();
    private final Set<JavaCodeUnit> wiring;

    Lifetimes(Design design) {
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
            type.getFields().stream().filter(Lifetimes::isStatic).forEach(this::keepAlive);
        }
        wiring = design.calls().reachedFrom(start, call -> call.direct() && !call.runsLater());
        // A step that is passed on as a method reference is held by no field of its own type.
        wiring.stream().filter(JavaCodeUnit::isConstructor).forEach(made -> keepAlive(made.getOwner()));
        wiring.removeAll(design.calls().reachedFrom(requests));
    }

    boolean outlivesARequest(JavaField field) {
        return isStatic(field) || outlivesARequest(field.getOwner());
    }

    boolean outlivesARequest(JavaClass type) {
        return longLived.contains(type) || type.getAllSubclasses().stream().anyMatch(longLived::contains);
    }

    boolean runsOnlyAtTheStart(JavaCodeUnit unit) {
        return wiring.contains(unit);
    }

    /** What a container holds, or else the type itself. A {@code Function<Login, Reply>} holds no login. */
    static Stream<JavaClass> heldBy(JavaType type) {
        JavaClass raw = type.toErasure();
        return type instanceof JavaParameterizedType generic && Containers.include(raw)
                ? generic.getActualTypeArguments().stream().flatMap(Lifetimes::heldBy)
                : Stream.of(raw.getBaseComponentType());
    }

    static boolean isStatic(JavaField field) {
        return field.getModifiers().contains(JavaModifier.STATIC);
    }

    private void keepAlive(JavaField field) {
        heldBy(field.getType()).forEach(this::keepAlive);
    }

    private void keepAlive(JavaClass type) {
        if (design.classes().contain(type.getName()) && longLived.add(type)) {
            type.getAllFields().forEach(this::keepAlive);
            type.getSubclasses().forEach(this::keepAlive);
        }
    }
}
