package loginkata.coach.workspace;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.net.scenario.TextFile;

/**
 * Which release's pom, launchers and {@code support/} a workspace has. Unlike a change of format, a new edition keeps no
 * jar from opening the workspace.
 */
public final class Edition {
    static final int CURRENT = 2;
    static final String LINE = "edition=" + CURRENT + "\n";

    private static final Pattern STATED = Pattern.compile("(?m)^\\s*edition\\s*=\\s*([1-9]\\d{0,5})\\s*$\\n?");

    private Edition() {}

    public static boolean isOutdated(Workspace workspace) {
        return of(workspace) < CURRENT;
    }

    public static Optional<String> warningFor(Workspace workspace) {
        if (!isOutdated(workspace)) {
            return Optional.empty();
        }
        // The workspace's own launcher may still run the old jar.
        String kata = NewFolder.runningJar()
                .filter(jar -> !jar.equals(workspace.root().resolve(Workspace.JAR)))
                .map(jar -> "java -jar \"" + jar + "\"")
                .orElse("./kata");
        return Optional.of("This workspace was made by an older kata, so `mvn test` may not agree with this check."
                + " To bring it up to date and keep your work, run there: " + kata + " upgrade");
    }

    static int of(Workspace workspace) {
        return in(TextFile.read(workspace.root().resolve(Workspace.MARKER)));
    }

    /** The first edition stated none. */
    static int in(String marker) {
        Matcher stated = STATED.matcher(marker);
        return stated.find() ? Integer.parseInt(stated.group(1)) : 1;
    }

    static String raise(String marker) {
        return in(marker) == CURRENT
                ? marker
                : STATED.matcher(marker).replaceAll("").stripTrailing() + "\n" + LINE;
    }
}
