package loginkata.coach.check;

import static loginkata.coach.check.RacesIT.KATA;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import loginkata.coach.Shell;
import loginkata.coach.play.Edited;
import loginkata.coach.series.Run;
import loginkata.coach.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The races as a learner meets them. */
class RaceVerdictProof {
    private static final String GOD_CLASS = "src/main/java/loginkata/shop/LoginManager.java";
    private static final String RELOAD = "public synchronized int reloadOffers() throws SQLException {";

    @TempDir
    private Path folder;

    @Test
    void an_overlap_of_ones_own_finds_a_race_that_cannot_be_approved_or_saved() throws Exception {
        new Shell(folder).with("HOME", folder).out(KATA + "start");
        Path workspace = folder.resolve("workspace");
        Shell shell = new Shell(workspace).with("HOME", folder);
        // No chosen pair has this user, so only a new overlap can find the slip.
        String logout = "public boolean logout(String conn) { if (conn.startsWith(\"gus\")) { return leave(conn); }"
                + " synchronized (this) { return leave(conn); } } private boolean leave(String conn) {";
        Path godClass = workspace.resolve(GOD_CLASS);
        Files.writeString(godClass, Files.readString(godClass).replace(Edited.LOGOUT, logout));
        Files.writeString(
                workspace.resolve("scenarios/session/twice.scenario"),
                "\uFEFFlogin gus\r\noverlap\tlogout gus with logout gus\r\n");

        shell.run(KATA + "approve session/twice");
        Run save = shell.run(KATA + "save");

        assertThat(save.out())
                .containsSubsequence(
                        "Behaviour is the same",
                        "Two requests at once race, in 1 of",
                        "> overlap logout gus with logout gus",
                        "What happened:");
        assertThat(save.err()).contains("Not saved");
        assertThat(save.exitCode()).isEqualTo(1);
    }

    @Test
    void the_check_after_a_deadlock_is_green_again() throws Exception {
        Path workspace = Edited.workspace(
                folder,
                RELOAD,
                "public int reloadOffers() throws SQLException { synchronized (random) { return reload(); } }"
                        + " private synchronized int reload() throws SQLException {");
        Path godClass = workspace.resolve(GOD_CLASS);
        String harmless = Files.readString(godClass);
        Files.writeString(
                godClass,
                harmless.replace("sendOneTimeOffer(userId);", "synchronized (random) { sendOneTimeOffer(userId); }"));

        try (var checker = new Checker(new Workspace(workspace))) {
            assertThat(ReportJson.of(checker.withTests(checker.verdict())))
                    .contains("\"green\":false", "a deadlock", "LoginManager.random", "locks in the same order");

            Files.writeString(godClass, harmless);
            assertThat(checker.withTests(checker.verdict()).green()).isTrue();
        }
    }

    @Test
    void a_new_verdict_calls_the_races_of_the_last_one_off() throws Exception {
        // Only the races serve a logout on a thread of that name. There it leaves a mark, and takes its time.
        Path workspace = Edited.workspace(
                folder,
                Edited.LOGOUT,
                Edited.LOGOUT + " if (Thread.currentThread().getName().startsWith(\"logout\")) { try {"
                        + " new java.io.File(\"racing\").createNewFile(); Thread.sleep(1000);"
                        + " } catch (Exception e) { throw new IllegalStateException(e); } }");

        try (var checker = new Checker(new Workspace(workspace))) {
            Report first = checker.verdict();
            CompletableFuture<Report> finishing = CompletableFuture.supplyAsync(() -> checker.withTests(first));
            while (!Files.exists(workspace.resolve("racing")) && !finishing.isDone()) {
                Thread.sleep(10);
            }
            Report second = checker.verdict();

            assertThat(second.races()).isEqualTo(new RaceVerdict.Running());
            assertThat(second.done()).isFalse();
            assertThat(ReportJson.of(finishing.join())).contains("a newer check began");
        }
    }
}
