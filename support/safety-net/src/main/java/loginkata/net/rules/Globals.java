package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What static fields let any code reach: state that changes, and the god class as a singleton. */
final class Globals {
    private Globals() {}

    static Stream<JavaField> mutable(Design design) {
        return staticFields(design).filter(field -> changes(field, design, new HashSet<>()));
    }

    /** The fields that hold this class, under its own type or one of the application's interfaces. */
    static Stream<JavaField> holding(JavaClass type, Design design) {
        return staticFields(design)
                .filter(field -> Lifetimes.heldBy(field.getType())
                        .anyMatch(held ->
                                design.classes().contain(held.getName()) && type.isAssignableTo(held.getName())));
    }

    private static Stream<JavaField> staticFields(Design design) {
        return design.classes().stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field ->
                        Lifetimes.isStatic(field) && !field.getModifiers().contains(JavaModifier.SYNTHETIC));
    }

    /** A final field changes too if the container or the object in it does. */
    private static boolean changes(JavaField field, Design design, Set<JavaClass> seen) {
        return !design.writes().to(field).isEmpty()
                || Lifetimes.heldBy(field.getType())
                        .filter(seen::add)
                        .flatMap(held -> held.getAllFields().stream())
                        .anyMatch(part -> !Lifetimes.isStatic(part) && changes(part, design, seen));
    }
}
