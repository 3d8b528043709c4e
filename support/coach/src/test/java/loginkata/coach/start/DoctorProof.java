package loginkata.coach.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DoctorProof {
    private static final String DOCTOR = "\"$JAVA_HOME/bin/java\" -Djava.io.tmpdir=tmp -jar \"$JAR\" doctor";

    @TempDir
    Path folder;

    @Test
    void a_workspace_passes_mvn_test_offline_and_is_deleted_again() throws Exception {
        Shell shell = new Shell(folder).with("XDG_CACHE_HOME", folder.resolve("cache"));

        assertThat(shell.out("mkdir tmp && " + DOCTOR)).contains("mvn test passes offline", "Ready.");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
        assertThat(folder.resolve("cache/login-kata")).isDirectoryContaining("glob:**.jsa");
    }

    @Test
    void a_maven_that_works_only_online_is_not_ready() throws Exception {
        Files.writeString(
                folder.resolve("mvn"),
                "#!/bin/sh\necho \"$@\" >> \"$CALLS\"\ncase \"$*\" in *offline*) echo No such library; exit 1;; esac\n");

        Run run = new Shell(folder)
                .with("CALLS", folder.resolve("calls"))
                .run("mkdir tmp && chmod +x mvn && PATH=$PWD " + DOCTOR);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).contains("No such library").doesNotContain("Ready.");
        assertThat(folder.resolve("calls")).content().hasLineCount(3);
    }
}
