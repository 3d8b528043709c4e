package loginkata.coach.xray;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar holds only a part of PMD's libraries, and this shows that the part is enough. */
class XrayIT {
    @Test
    void the_jar_alone_reports_on_a_project_and_leaves_its_build_output_out(@TempDir Path folder) throws Exception {
        Path project = Files.createDirectory(folder.resolve("project"));
        var shell = new Shell(project).with("LEGACY", Path.of("../../legacy").toAbsolutePath());
        shell.out("cp -R \"$LEGACY/src\" \"$LEGACY/pom.xml\" . && mkdir target && cp -R src/main target/copy");
        Files.writeString(project.resolve("src/Broken.java"), "class Broken { void f( }");
        Files.writeString(project.resolve("src/Parser.java"), """
                @SuppressWarnings("serial")
                class Parser extends Base {
                    int depth, width;
                    void open() { depth++; advance(); }
                    void close() { depth--; advance(); }
                    void closeAll() { while (depth > 0) close(); }
                    void widen() { width++; }
                    int width() { return width; }
                }""");

        Run run = shell.run("""
                "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -jar "$JAR" xray . src/Parser.java --out ../page.html""");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("Broken.java: it does not parse as Java");
        assertThat(run.out())
                .startsWith("1 god class in")
                .contains("LoginManager", "It needs the inherited advance()")
                .doesNotContain("target/");
        assertThat(folder.resolve("page.html")).content().contains("decryptHashedString", "LoginForMarketingDesk");
    }
}
