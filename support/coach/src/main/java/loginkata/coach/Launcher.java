package loginkata.coach;

import java.io.File;

/** Messages are written with {@code ./kata}. The Windows command prompt takes that only with a backslash. */
public final class Launcher {
    private Launcher() {}

    public static String asTyped(String message) {
        return message.replace("./kata ", "." + File.separator + "kata ");
    }
}
