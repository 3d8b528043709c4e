package loginkata.coach.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.coach.workspace.Skeleton;

/** A workspace of the legacy code, with only one topic of scenarios so that it is quick, and the edits to try in it. */
record Desk(Path root) {
    static final String MAIN = "src/main/java/loginkata/shop/";
    static final String TESTS = "src/test/java/loginkata/shop/";
    static final String GOD_CLASS = MAIN + "LoginManager.java";
    static final String KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

    static Desk in(Path root) throws IOException {
        var desk = new Desk(root);
        for (Map.Entry<String, String> file :
                Skeleton.workspace(Series.bundled().treeAt(0)).entrySet()) {
            if (!file.getKey().startsWith("scenarios/") || file.getKey().startsWith("scenarios/lockout/")) {
                desk.write(file.getKey(), file.getValue());
            }
        }
        return desk;
    }

    Shell shell() {
        return new Shell(root).with("LC_ALL", "C.UTF-8");
    }

    Run check() throws IOException, InterruptedException {
        return shell().run(KATA + "check");
    }

    Run checkWithoutMaven() throws IOException, InterruptedException {
        return shell().run("PATH=/nowhere " + KATA + "check");
    }

    String read(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    Desk write(String path, String text) throws IOException {
        return write(path, text.getBytes(UTF_8));
    }

    Desk write(String path, byte[] bytes) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.write(root.resolve(path), bytes);
        return this;
    }

    Desk replace(String path, String before, String after) throws IOException {
        assertThat(read(path)).contains(before);
        return write(path, read(path).replace(before, after));
    }

    /**
     * A class in the shop's tests, with the usual imports. The declaration begins in line 2. It takes the place of the
     * net's two tests, which would cost Maven more time than all the rest.
     */
    Desk testClass(String name, String declaration) throws IOException {
        Files.deleteIfExists(root.resolve(TESTS + "SafetyNetTest.java"));
        Files.deleteIfExists(root.resolve(TESTS + "BoundariesTest.java"));
        return write(
                TESTS + name + ".java",
                "package loginkata.shop; import java.nio.file.*; import org.junit.jupiter.api.*;"
                        + " import static org.junit.jupiter.api.Assertions.*; import org.approvaltests.Approvals;\n"
                        + declaration);
    }

    /** {@code MineTest.mine}, with these statements. */
    Desk test(String statements) throws IOException {
        return testClass("MineTest", "class MineTest { @Test void mine() throws Exception { " + statements + " } }");
    }

    /** Statements that run whenever a scenario starts the shop. */
    Desk onStart(String statements) throws IOException {
        String path = MAIN + "ShopApplication.java";
        String code = read(path);
        return write(
                path,
                code.substring(0, code.lastIndexOf('}')) + "{ try { " + statements
                        + " } catch (Exception e) { throw new IllegalStateException(e); } } }");
    }

    Desk dependency(String group, String artifact, String version, String scope) throws IOException {
        return replace(
                "pom.xml",
                "</dependencies>",
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>%s</scope>"
                                .formatted(group, artifact, version, scope)
                        + "</dependency></dependencies>");
    }

    Desk gson(String scope) throws IOException {
        return dependency("com.google.code.gson", "gson", "2.15.0", scope);
    }

    Desk release(int release) throws IOException {
        return replace("pom.xml", "release>17<", "release>" + release + "<");
    }
}
