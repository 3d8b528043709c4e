package loginkata.coach.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ClassArchiveProof {
    private static final String START = "\"$JAVA_HOME/bin/java\" -jar \"$JAR\" start ";
    private static final String MAKING = "Making later checks faster";
    private static final String ARCHIVED = "loginkata.coach.Kata source: shared objects file";

    @TempDir
    Path folder;

    @Test
    void workspaces_share_one_archive_which_may_be_deleted() throws Exception {
        Shell shell = new Shell(folder).with("XDG_CACHE_HOME", folder.resolve("my \"cache\" #1"));

        assertThat(shell.run(START + "first").err()).contains(MAKING);
        assertThat(shell.run(START + "second").err()).isEmpty();
        assertThat(shell.out("ls my*/login-kata")).hasLineCount(1);
        shell.out("mv second moved");
        assertThat(loadedByACheck(shell, "moved")).contains(ARCHIVED);

        shell.out("rm -r my*");
        assertThat(loadedByACheck(shell, "moved")).doesNotContain(ARCHIVED);
        assertThat(folder.resolve("moved/.kata/java-options.txt")).doesNotExist();

        assertThat(shell.run("cd first && ./kata upgrade").err()).contains(MAKING);
        assertThat(loadedByACheck(shell, "first")).contains(ARCHIVED);

        shell.out("cp -R first copy");
        assertThat(loadedByACheck(shell, "copy")).doesNotContain(ARCHIVED);
    }

    @Test
    void a_cache_that_cannot_be_written_is_no_failure() throws Exception {
        Shell shell = new Shell(folder).with("XDG_CACHE_HOME", folder.resolve("file"));

        Run start = shell.run("touch file && " + START + "workspace");

        assertThat(start.exitCode()).isZero();
        assertThat(start.err()).isEmpty();
        assertThat(shell.out("cd workspace && ./kata check")).contains("Behaviour is the same");
    }

    /** {@code _JAVA_OPTIONS} comes after the launcher's options, which switch the log off. */
    private static String loadedByACheck(Shell shell, String workspace) throws Exception {
        assertThat(shell.out("cd " + workspace
                        + " && _JAVA_OPTIONS=-Xlog:class+load:file=../loaded.log ./kata check --json"))
                .hasLineCount(1)
                .contains("\"behaviour\":\"same\"");
        return shell.out("grep -F 'loginkata.coach.Kata source' loaded.log");
    }
}
