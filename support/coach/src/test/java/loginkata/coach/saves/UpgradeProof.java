package loginkata.coach.saves;

import static loginkata.coach.saves.Laptop.NEW_KATA;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.workspace.Skeleton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The old workspace has the first edition's pom and git files, and a {@code support/} and launchers that differ. */
@DisabledOnOs(OS.WINDOWS)
class UpgradeProof {
    private static final String COMMENT = "(?s)\\s*<!--.*?-->";

    private Shell shell;

    @BeforeEach
    void makeAnOldWorkspace(@TempDir Path folder) throws Exception {
        shell = Laptop.withWorkspace(folder)
                .with("FIRST", Path.of("skeleton/editions/1").toAbsolutePath());
        shell.out("""
                set -e
                cp "$FIRST/pom.xml" .; cp "$FIRST/gitignore" .gitignore; cp "$FIRST/gitattributes" .gitattributes
                rm -rf .mvn .vscode support/safety-net/src/main/java/org
                printf 'format=1\\nexercise=split\\n' > .kata/workspace.properties
                gone=support/platform/src/main/java/Gone.java
                echo 'class Gone {}' > $gone; echo "0 $gone" >> .kata/originals.txt
                echo old > .kata/kata.jar; echo '# old' >> kata; chmod -x kata
                git add --all; git commit -qm Old""");
    }

    @Test
    void an_untouched_workspace_becomes_a_new_one() throws Exception {
        assertThat(shell.out(NEW_KATA + "check")).contains("older kata", "upgrade");

        shell.out(NEW_KATA + "upgrade");

        assertThat(shell.out("""
                        cmp "$JAR" .kata/kata.jar; git status --short
                        git diff --name-only HEAD~2 HEAD -- . :!.kata/workspace.properties""")).isEmpty();
        assertThat(shell.out("./kata upgrade; ./kata check"))
                .contains("already has")
                .doesNotContain("older kata");
    }

    @Test
    void work_and_edits_to_the_pom_stay_saved_or_unsaved_as_they_were() throws Exception {
        shell.out("""
                set -e; edit() { sed "$1" pom.xml > ../pom && cp ../pom pom.xml; }
                edit 's|<properties>|&<saved>1</saved>|'; echo /mine >> .gitignore; git commit -qam Mine
                echo '// kept' >> $SHOP/Offer.java
                """ + NEW_KATA + """
                undo
                edit 's|<properties>|&<unsaved>2</unsaved>|'; echo '// unsaved' >> $SHOP/LoginManager.java""");

        shell.out(NEW_KATA + "upgrade");

        assertThat(shell.out("git status --short"))
                .isEqualTo(" M pom.xml\n M src/main/java/loginkata/shop/LoginManager.java\n");
        assertThat(shell.out("git check-ignore mine a.received.md")).isEqualTo("mine\na.received.md\n");
        String ours = Skeleton.project().get("pom.xml").replaceAll(COMMENT, "");
        assertThat(shell.out("cat pom.xml").replaceAll(COMMENT, ""))
                .isEqualTo(ours.replace("<properties>", "<properties><unsaved>2</unsaved><saved>1</saved>"));
        shell.out("./kata goto kept/1");
        assertThat(shell.out("git status --short")).isEqualTo(" M src/main/java/loginkata/shop/Offer.java\n");
        assertThat(shell.out("cat pom.xml")).contains("<saved>1</saved>");
        shell.out("HOME='" + System.getProperty("user.home") + "' mvn -B -q test");
    }

    @Test
    void goto_upgrades_first() throws Exception {
        assertThat(shell.out(NEW_KATA + "goto decrypt")).contains("has been upgraded");

        assertThat(shell.out("git diff --name-only HEAD~3 HEAD -- pom.xml support kata; git status --short"))
                .isEmpty();
    }
}
