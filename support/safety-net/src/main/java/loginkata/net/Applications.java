package loginkata.net;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import loginkata.platform.Application;

/** Finds the application. This is the only name that the net knows on the far side of the edge. */
public final class Applications {
    public static final String ENTRY_CLASS = "loginkata.shop.ShopApplication";

    private Applications() {}

    /** Such as {@code " at LoginManager.java:120"}, or nothing if the application is not on the stack. */
    public static String placeIn(StackTraceElement[] stack) {
        return placesIn(stack).findFirst().map(place -> " at " + place).orElse("");
    }

    /** The place and its nearest callers in other files, for a line in a helper says little by itself. */
    public static String pathIn(StackTraceElement[] stack) {
        List<String> callers = placesIn(stack).skip(1).limit(2).toList();
        return placeIn(stack) + (callers.isEmpty() ? "" : " (from " + String.join(", ", callers) + ")");
    }

    private static Stream<String> placesIn(StackTraceElement[] stack) {
        Map<String, String> innermost = new LinkedHashMap<>();
        for (StackTraceElement frame : stack) {
            if (owns(frame.getClassName()) && frame.getLineNumber() > 0) {
                String file = String.valueOf(frame.getFileName());
                innermost.putIfAbsent(file, file + ":" + frame.getLineNumber());
            }
        }
        return innermost.values().stream();
    }

    private static boolean owns(String className) {
        return className.startsWith("loginkata.")
                && !className.startsWith("loginkata.platform.")
                && !className.startsWith("loginkata.net.");
    }

    public static Application load(ClassLoader loader) {
        return withContext(loader, () -> create(loader));
    }

    /** {@code ServiceLoader} and many libraries look in the thread's context loader, which in Maven is the shop's. */
    public static <T> T withContext(ClassLoader loader, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private static Application create(ClassLoader loader) {
        try {
            return loader.loadClass(ENTRY_CLASS)
                    .asSubclass(Application.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalStateException(
                    ENTRY_CLASS
                            + " must stay a public class that implements Application and has a public constructor without parameters.",
                    e);
        }
    }
}
