package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import java.util.stream.Stream;

/** One place that assigns a field, or changes the container in it. */
record Write(JavaClass type, String method, int line, Effect effect) {
    enum Effect {
        STORES,
        /** Counts, or fills a gap. What an earlier request left there stays. */
        ADDS,
        EMPTIES
    }

    /** The method and its overloads, since a lambda's name tells no more. */
    Stream<JavaCodeUnit> writers() {
        return type.getCodeUnits().stream().filter(unit -> unit.getName().equals(method));
    }

    boolean initialises(JavaField field) {
        return method.equals(JavaStaticInitializer.STATIC_INITIALIZER_NAME)
                || (method.equals(JavaConstructor.CONSTRUCTOR_NAME)
                        && !field.getModifiers().contains(JavaModifier.STATIC)
                        && type.isAssignableTo(field.getOwner().getName()));
    }
}
