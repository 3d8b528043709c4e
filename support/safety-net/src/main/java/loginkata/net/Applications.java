package loginkata.net;

import loginkata.platform.Application;

/** Finds the application. This is the only name that the net knows on the far side of the edge. */
public final class Applications {
    public static final String ENTRY_CLASS = "loginkata.shop.ShopApplication";

    private Applications() {}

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
