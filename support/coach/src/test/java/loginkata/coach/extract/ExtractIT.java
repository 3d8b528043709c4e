package loginkata.coach.extract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Through the jar, on a file with tabs and Windows line ends, in Latin-1. */
class ExtractIT {
    private static final String EXTRACT =
            "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" extract Shop.java --into Till ";
    private static final byte[] SHOP =
            saved("public class Shop {\n\tpublic int open;\n\n\tString name() {\n\t\treturn \"Café\";\n\t}\n}\n");

    @TempDir
    Path folder;

    private Shell shell;
    private Path shop;
    private Path till;

    @BeforeEach
    void writeShop() throws IOException {
        shell = new Shell(folder);
        shop = Files.write(folder.resolve("Shop.java"), SHOP);
        till = folder.resolve("Till.java");
    }

    @Test
    void it_writes_only_with_apply_and_as_the_file_was_saved() throws Exception {
        assertThat(shell.out(EXTRACT + "--members name")).contains("+\t\treturn Till.name();\r\n");
        assertThat(shop).hasBinaryContent(SHOP);
        assertThat(till).doesNotExist();

        assertThat(shell.out(EXTRACT + "--members name --apply --json"))
                .hasLineCount(1)
                .startsWith("{\"applied\":true,\"files\":[\"Shop.java\",\"Till.java\"]");
        assertThat(till)
                .hasBinaryContent(
                        saved(
                                "final class Till {\n\tprivate Till() {}\n\n\tstatic String name() {\n\t\treturn \"Café\";\n\t}\n}\n"));
    }

    @Test
    void it_exits_with_1_if_nothing_can_move() throws Exception {
        Run run = shell.run(EXTRACT + "--members open --apply");

        assertThat(run.exitCode()).isOne();
        assertThat(run.out()).contains("- [ ] open: Hide it behind methods", "nothing was written");
    }

    @Test
    void a_failure_on_the_second_file_leaves_the_first_as_it_was() throws Exception {
        Files.createDirectories(folder.resolve(".Till.java.extract/in-the-way"));

        Run run = shell.run(EXTRACT + "--members name --apply");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("Till.java").doesNotContain("\tat ");
        assertThat(shop).hasBinaryContent(SHOP);
        assertThat(till).doesNotExist();
    }

    private static byte[] saved(String text) {
        return text.replace("\n", "\r\n").getBytes(ISO_8859_1);
    }
}
