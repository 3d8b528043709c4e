package loginkata.coach.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.TreeMap;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;

/** Workspaces in which somebody has edited the god class. */
public final class Edited {
    public static final String LOGOUT = "public synchronized boolean logout(String conn) {";

    private static final String GOD_CLASS = "src/main/java/loginkata/shop/LoginManager.java";

    private Edited() {}

    public static Path workspace(Path folder, String old, String replacement) {
        var files = new TreeMap<>(Ref.resolve("legacy").files());
        assertThat(files.get(GOD_CLASS)).contains(old);
        files.put(GOD_CLASS, files.get(GOD_CLASS).replace(old, replacement));
        return Workspace.create(folder, Skeleton.workspace(new SourceTree(files)))
                .root();
    }
}
