package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Optional;
import java.util.regex.Pattern;
import loginkata.net.rules.Write.Effect;

/** The JDK's types that hold other values, and what their methods do to them. */
final class Containers {
    private static final Pattern TYPES = Pattern.compile("java\\.(util\\.(concurrent\\.(atomic\\.)?)?[\\w$]+"
            + "|lang\\.(StringBuilder|StringBuffer|\\w*ThreadLocal)|nio\\.\\w+Buffer"
            + "|io\\.(StringWriter|ByteArrayOutputStream))");
    private static final Pattern ADDS =
            Pattern.compile(".*(IfAbsent|[iI]ncrement|[dD]ecrement|AndAdd|addAnd|merge|ccumulate).*");
    private static final Pattern EMPTIES =
            Pattern.compile("(clear|remove|poll|pop|delete|take|drain|reset|sumThenReset).*");
    private static final Pattern STORES = Pattern.compile("(put|add|set|offer|push|append|insert|write|fill"
            + "|compute|complete|replace|update|lazySet|getAnd|compareAnd).*");

    private Containers() {}

    static boolean include(String className) {
        return className.startsWith("java.") && TYPES.matcher(className).matches();
    }

    static boolean include(JavaClass type) {
        return type.isArray()
                || include(type.getName())
                || type.getRawSuperclass().filter(Containers::include).isPresent();
    }

    static Optional<Effect> effectOf(String className, String method) {
        if (ADDS.matcher(method).matches() || (className.endsWith("Adder") && method.equals("add"))) {
            return Optional.of(Effect.ADDS);
        }
        if (EMPTIES.matcher(method).matches()) {
            return Optional.of(Effect.EMPTIES);
        }
        return STORES.matcher(method).matches() ? Optional.of(Effect.STORES) : Optional.empty();
    }

    static boolean looksForAGap(String method) {
        return method.equals("isEmpty") || method.equals("containsKey");
    }

    static boolean copies(String method) {
        return method.equals("toArray") || method.equals("clone");
    }
}
