package loginkata.coach.mikado;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MikadoIT {
    private static final String KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

    @TempDir
    private Path folder;

    @Test
    void with_no_argument_it_reads_mikado_md_and_names_what_it_had_to_guess() throws Exception {
        Files.writeString(folder.resolve("mikado.md"), """
                - Split the till
                    # the prices come first
                    v Name the prices
                    ? Serve the caf\u00e9

                Some day:
                    _ Print receipts
                """, ISO_8859_1);

        Run run = new Shell(folder).run(KATA + "mikado");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines())
                .containsExactly("1 of 4 done.", "Ready:", "  line 4: Serve the caf\u00e9", "  line 7: Print receipts");
        assertThat(run.err())
                .hasLineCount(2)
                .contains("mikado.md:4: Warning: this line is not valid UTF-8")
                .contains("mikado.md:6: Warning: \"Some day:\" is read as a title");
    }

    @Test
    void from_a_checkout_it_reads_the_graph_of_the_workspace() throws Exception {
        Path workspace = Files.createDirectory(folder.resolve("workspace"));
        Files.writeString(
                Files.createDirectory(workspace.resolve(".kata")).resolve("workspace.properties"), "format=1\n");
        Files.writeString(workspace.resolve("mikado.md"), "- [ ] Split the till\n");

        assertThat(new Shell(folder).out(KATA + "mikado")).contains("line 1: Split the till");
    }
}
