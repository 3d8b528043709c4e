package loginkata.coach.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through the jar, with real git and Maven. */
class ExtractProof {
    private static final String KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

    @TempDir
    Path folder;

    @Test
    void the_four_commands_of_the_docs_give_four_handlers_and_the_same_shop() throws Exception {
        String page = Files.readString(Path.of("../../docs/extract.md")).replace("\r\n", "\n");
        String[] blocks = page.substring(page.indexOf("## Four commands")).split("```\\w*\n", -1);
        new Shell(folder).out(KATA + "start workspace");
        var shell = new Shell(folder.resolve("workspace"));

        String report = shell.out("set -e\n" + blocks[1]);

        assertThat(report).contains(blocks[3]).doesNotContain("Before the rest can move");
        assertThat(shell.out("git diff --name-only")).isEqualTo("src/main/java/loginkata/shop/LoginManager.java\n");
        assertThat(shell.out("grep -l '^interface' src/main/java/loginkata/shop/*.java"))
                .hasLineCount(4);
        assertThat(shell.run("./kata check").out())
                .contains("Behaviour is the same", "No race", "4 of 8", "The ratchet is broken");
    }

    @Test
    void in_a_build_of_two_modules_the_diff_applies_and_the_tests_follow() throws Exception {
        write(
                "pom.xml",
                pom("all", "<packaging>pom</packaging><modules><module>money</module><module>shop</module></modules>"));
        write("money/pom.xml", pom("money", ""));
        write(
                "shop/pom.xml",
                pom(
                        "shop",
                        "<dependencies><dependency><groupId>extract.proof</groupId><artifactId>money</artifactId><version>1</version></dependency></dependencies>"));
        write("money/src/main/java/money/Cents.java", "package money;\npublic record Cents(int value) {}\n");
        write("shop/src/main/java/shop/Shop.java", """
                package shop;

                import money.Cents;

                public class Shop {
                    private int total;

                    public int add(Cents cents) {
                        return total += cents.value();
                    }
                }""".replace("\n", "\r\n"));
        write(
                "shop/src/test/java/shop/Try.java",
                "package shop;\nclass Try {\n    int sum = new Shop().add(null);\n}\n");
        var shell = new Shell(folder);

        shell.out(KATA
                + "extract shop/src/main/java/shop/Shop.java --members total,add --into Till --callers > cut.patch");
        assertThat(folder.resolve("shop/src/main/java/shop/Till.java")).doesNotExist();
        shell.out("git init -q && git -c core.autocrlf=false apply cut.patch && mvn -B -q test-compile");

        assertThat(folder.resolve("shop/src/test/java/shop/Try.java"))
                .content()
                .contains("new Shop().till().add(null)");
        assertThat(folder.resolve("shop/src/main/java/shop/Till.java"))
                .content()
                .contains("import money.Cents;\r\n");
    }

    private static String pom(String name, String more) {
        return """
                <project><modelVersion>4.0.0</modelVersion>
                  <groupId>extract.proof</groupId><artifactId>%s</artifactId><version>1</version>%s
                  <build><plugins>
                    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                      <configuration><release>17</release></configuration></plugin>
                  </plugins></build>
                </project>""".formatted(name, more);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
