package loginkata.coach.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Git;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the jar on an awkward laptop: no git or Maven on the PATH, odd git settings, an odd locale and path. */
@DisabledOnOs(OS.WINDOWS)
class FirstSessionProof {
    private static final String GOD_CLASS = "src/main/java/loginkata/shop/LoginManager.java";
    private static final String KATA = "PATH=/nowhere ./kata ";
    private static final String THERE = "cd 'Zoë moved it' && ";

    @TempDir
    Path home;

    @Test
    void a_learner_starts_slips_approves_saves_and_catches_up() throws Exception {
        Shell shell = new Shell(home)
                .with("HOME", home)
                .with("LC_ALL", "C")
                .with("TZ", "Pacific/Chatham")
                .with("JDK_JAVA_OPTIONS", "-Dfile.encoding=ISO-8859-1 -Duser.language=tr -Duser.home=" + home);
        shell.out("""
                cp "$JAR" copy.jar
                mkdir hooks && printf '#!/bin/sh\\nexit 1\\n' > hooks/pre-commit && chmod +x hooks/pre-commit
                echo '*.txt' > ignored
                printf '[core]\\nautocrlf=true\\nhooksPath=%s\\nexcludesFile=%s\\n[commit]\\ngpgSign=true\\n' \\
                    "$PWD/hooks" "$PWD/ignored" > .gitconfig
                """);

        assertThat(shell.out("PATH=/nowhere \"$JAVA_HOME/bin/java\" -jar copy.jar start"))
                .contains("Behaviour is the same", "cd workspace", "First move")
                .doesNotContain("\u001b");
        shell.out("rm copy.jar && mv workspace 'Zoë moved it'");
        assertThat(shell.out(THERE + KATA + "--version")).matches("kata \\d+\\.\\d+\\.\\d+\n");

        shell.out(THERE + "sed 's/Guten Morgen/Moin/' " + GOD_CLASS + " > edited && mv edited " + GOD_CLASS);
        Run red = shell.run(THERE + KATA + "save");
        assertThat(red.exitCode()).as(red.err()).isEqualTo(1);
        assertThat(red.out()).contains("Behaviour has changed");
        assertThat(red.err()).contains("Not saved");

        assertThat(shell.out(THERE + KATA + "approve")).containsPattern("\\+ .*Moin, Zoë!");
        assertThat(shell.out(THERE + KATA + "save -m Say Moin"))
                .contains("Transcripts no longer match the original's", "Saved: Say Moin");

        assertThat(shell.out(THERE + KATA + "goto decrypt")).contains("kata goto kept/1");
        assertThat(shell.out("PATH=/nowhere 'Zoë moved it/kata' -C 'Zoë moved it/src' check --json"))
                .contains("\"behaviour\":\"same\"", "{\"id\":\"decrypt\",\"met\":true}", "\"warnings\":[]");

        shell.out("mv 'Zoë moved it' workspace");
        var git = new Git(home.resolve("workspace"));
        assertThat(git.run("log", "--format=%s")).isEqualTo("Go to decrypt\nSay Moin\nStart the exercise split\n");
        assertThat(git.run("status", "--short")).isEmpty();
        assertThat(git.run("show", "kept/1:" + GOD_CLASS)).contains("Moin");
        assertThat(home.resolve(".config")).doesNotExist();
    }
}
