package loginkata.net;

import java.util.stream.Stream;
import loginkata.platform.Application;

/** Finds the application. This is the only name that the net knows on the far side of the edge. */
public final class Applications {
    public static final String ENTRY_CLASS = "loginkata.shop.ShopApplication";

    private Applications() {}

    /** Such as {@code " at LoginManager.java:120"}, or nothing if the application is not on the stack. */
    public static String placeIn(StackTraceElement[] stack) {
        return Stream.of(stack)
                .filter(frame -> owns(frame.getClassName()) && frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    private static boolean owns(String className) {
        return className.startsWith("loginkata.")
                && !className.startsWith("loginkata.platform.")
                && !className.startsWith("loginkata.net.");
    }

    public static Application load(ClassLoader loader) {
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
