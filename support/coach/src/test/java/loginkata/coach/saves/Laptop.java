package loginkata.coach.saves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Git;

/** A real workspace, made by the packaged jar, in a home folder with a person's own git settings. */
final class Laptop {
    static final String NEW_KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar \"$JAR\" ";

    private Laptop() {}

    /** A shell in the workspace. {@code $SHOP} is the application's package, and {@code $TESTS} that of its tests. */
    static Shell withWorkspace(Path folder) throws IOException, InterruptedException {
        new Git(folder).run("--version");
        Path home = Files.createDirectories(folder.resolve("home"));
        Files.writeString(home.resolve("ignored"), ".env\n*.txt\n");
        Files.writeString(home.resolve(".gitconfig"), """
                [user]
                name = Pat Example
                email = pat@example.org
                [core]
                excludesFile = ~/ignored
                autocrlf = true
                """);
        Shell shell = new Shell(folder)
                .with("HOME", home)
                .with("XDG_CONFIG_HOME", home.resolve(".config"))
                .with("GIT_CONFIG_NOSYSTEM", 1)
                .with("SHOP", "src/main/java/loginkata/shop")
                .with("TESTS", "src/test/java/loginkata/shop");
        shell.out(NEW_KATA + "start workspace");
        return new Shell(folder.resolve("workspace"), shell.environment());
    }
}
