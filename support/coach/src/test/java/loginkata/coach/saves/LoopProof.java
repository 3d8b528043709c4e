package loginkata.coach.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Save, undo, goto and approve through the launcher and the packaged jar, beside real git. */
@DisabledOnOs(OS.WINDOWS)
class LoopProof {
    private Shell shell;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        shell = Laptop.withWorkspace(folder);
    }

    @Test
    void the_users_settings_count_and_what_only_git_knows_stays_whole() throws Exception {
        shell.out("""
                set -e
                git init -q ../lib; git -C ../lib commit -q --allow-empty -m lib
                git -c protocol.file.allow=always submodule -q add ../lib lib
                git config filter.x.clean base64; git config filter.x.smudge 'base64 -d'
                echo '*.pdf filter=x' >> .gitattributes; echo slides > s.pdf; git add .; git commit -qm Mine
                echo secret > .env; echo idea > idea.md; git add idea.md; rm idea.md
                echo '// one' >> $SHOP/Offer.java; ./kata save One
                echo '// two' >> $SHOP/Offer.java; ./kata undo""");

        assertThat(shell.out("""
                        git log -1 --format='%an %s'; cat .env s.pdf; git show kept/1:idea.md
                        git ls-tree --name-only HEAD lib; git log --all --format=%s -- .env; git status --short""")).isEqualTo("Pat Example One\nsecret\nslides\nidea\nlib\n");
    }

    @Test
    void neither_a_missing_locale_nor_the_folder_of_the_shell_gets_in_the_way() throws Exception {
        String missing = "env -u LC_ALL -u LC_CTYPE LANG=xx_XX.UTF-8 ";
        shell.out("set -e; echo notes > Übung.md; " + missing + "./kata save Grüße; rm Übung.md;" + missing
                + Laptop.NEW_KATA + "undo");
        assertThat(shell.out("git log -1 --format=%s; cat Übung.md; git status --short"))
                .isEqualTo("Grüße\nnotes\n");

        assertThat(shell.out("""
                        set -e; top=$PWD; mkdir $SHOP/auth; cd $SHOP/auth; echo '// new' > A.java
                        "$top/kata" undo; test ! -e A.java; "$top/kata" goto kept/2; cat A.java""")).endsWith("// new\n");
    }

    @Test
    void a_handover_arrives_byte_for_byte_and_a_clean_workspace_keeps_nothing() throws Exception {
        assertThat(shell.out("""
                        set -e; mkdir ../hand; cp -R src ../hand; cd ../hand/src/test/resources
                        printf '\\211PNG\\r\\n\\0\\377' > a.png; printf 'a\\r\\n' > crlf.csv; touch .keep; cd - >/dev/null
                        ./kata goto ../hand; diff -r src ../hand/src; git branch --list 'kept/*'; git status --short""")).isEqualTo("The workspace is at ../hand.\n");
    }

    @Test
    void the_lock_of_a_live_git_outlasts_an_undo() throws Exception {
        Files.writeString(shell.folder().resolveSibling("editor"), "./kata undo 2> ../said; echo Mine > \"$1\"\n");

        shell.out("""
                echo '// one' >> $SHOP/Offer.java
                GIT_EDITOR='env -u GIT_INDEX_FILE sh ../editor' git commit -qa""");

        assertThat(shell.out("cat ../said")).contains("Git is at work", "index.lock");
        assertThat(shell.out("git log -1 --format=%s; git status --short")).isEqualTo("Mine\n");
    }

    @Test
    void approve_accepts_what_a_plain_approval_test_has_just_received() throws Exception {
        Files.writeString(shell.folder().resolve("src/test/java/loginkata/shop/GreetTest.java"), """
                package loginkata.shop;

                import org.approvaltests.Approvals;
                import org.junit.jupiter.api.Test;

                class GreetTest {
                    @Test void hello() { Approvals.verify("Hello"); }
                    @Test void bye() { Approvals.verify("Bye"); }
                }
                """);
        shell.out("echo stale > $TESTS/GoneTest.old.received.txt");

        assertThat(shell.out("./kata approve GreetTest.hello")).contains("Hello", "Approved 1 of 2");
        assertThat(shell.out("./kata approve")).contains("Bye", "Approved 1 of 1");

        assertThat(shell.out("./kata check")).contains("2 passed");
        assertThat(shell.out("cd $TESTS; ls *.txt").lines())
                .containsExactly(
                        "GoneTest.old.received.txt", "GreetTest.bye.approved.txt", "GreetTest.hello.approved.txt");
    }
}
