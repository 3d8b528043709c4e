package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;

/** Classes and members as a learner would call them. */
final class Names {
    private Names() {}

    static String of(JavaClass type) {
        return type.isAnonymousClass() ? of(type.getEnclosingClass().orElseThrow()) : type.getSimpleName();
    }

    static String of(JavaClass type, String member) {
        return switch (member) {
            case JavaConstructor.CONSTRUCTOR_NAME -> "new " + of(type);
            case JavaStaticInitializer.STATIC_INITIALIZER_NAME -> of(type);
            default -> of(type) + "." + member;
        };
    }

    static String ofTarget(JavaAccess<?> access) {
        return of(access.getTargetOwner(), access.getName());
    }
}
