package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.net.race.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The pairs of every check notice a lock that is missing, misplaced or too short. */
class LockProof {
    @Test
    void each_lock_removed_or_put_on_another_object_is_caught_or_listed() {
        List<String> survivors = new ArrayList<>();
        tryEachLock("legacy", Shop.LEGACY, survivors);
        tryEachLock("refactored", Shop.REFACTORED, survivors);

        assertThat(survivors).containsExactlyInAnyOrderElementsOf(listed());
    }

    @ParameterizedTest
    @EnumSource
    void a_slip_is_caught(LockSlip slip) {
        assertThat(slip.shop.firstRace()).isPresent();
    }

    @Test
    void a_deadlock_names_both_locks_and_where_each_is_asked_for() {
        Shop shop = Shop.LEGACY
                .replace(
                        "LoginManager",
                        "offerCache;\n\n",
                        "offerCache; private final Object offersLock = new Object();\n\n")
                .replace(
                        "LoginManager",
                        "sendOneTimeOffer(userId);",
                        "synchronized (offersLock) { sendOneTimeOffer(userId); }")
                .replace(
                        "LoginManager",
                        "public synchronized int reloadOffers() throws SQLException {",
                        "public int reloadOffers() throws SQLException { synchronized (offersLock) { return reload(); } }"
                                + " private synchronized int reload() throws SQLException {");

        assertThat(shop.firstRace().map(Race::account).orElseThrow())
                .containsPattern(
                        "`login ida` waits at LoginManager.java:\\d+ for the lock LoginManager.offersLock, which"
                                + " `marketing reload` holds, and `marketing reload` waits at LoginManager.java:\\d+ for the lock"
                                + " LoginManager, which `login ida` holds.");
    }

    @Test
    void taking_a_friends_lock_to_drop_a_dead_connection_is_a_deadlock() {
        Shop shop = Shop.REFACTORED
                .replace("core/UserLocks", "locks.get(Math.floorMod(user.hashCode(), COUNT))", "user.value().intern()")
                .replace(
                        "session/Messenger",
                        "if (online.remove(connection)) {",
                        "boolean removed; synchronized (user.value().intern()) { removed = online.remove(connection); }"
                                + " if (removed) {")
                // The locks of a deadlock stay taken, so they must not be ones that other tests use.
                .inEveryFile(text -> text.replace("user.value().intern()", "(\"dead \" + user.value()).intern()"));

        assertThat(shop.firstRace().filter(Race::isDeadlock).map(Race::overlap))
                .contains("overlap login ada version 2.0 with login zoë version 2.0");
    }

    private static void tryEachLock(String application, Shop shop, List<String> survivors) {
        List<LockSite> sites = LockSite.in(shop);
        int removalsCaught = 0;
        for (LockSite site : sites) {
            String name = application + " " + site.name();
            if (site.removed().firstRace().isEmpty()) {
                survivors.add(name + ": removed");
                continue;
            }
            removalsCaught++;
            if (site.onAnotherObject().firstRace().isEmpty()) {
                survivors.add(name + ": on another object");
            }
        }
        System.out.printf("%s: the loss of %d of %d locks is caught%n", application, removalsCaught, sites.size());
    }

    /** One paragraph may hold several locks that share a reason. */
    private static List<String> listed() {
        return Survivors.listedFor("locks").stream()
                .flatMap(paragraph -> {
                    String[] lines = paragraph.split("\n", 2);
                    String[] place = lines[0].split(": ", 2);
                    return Stream.of(place[1].split(", ")).map(method -> place[0] + "." + method + ": " + lines[1]);
                })
                .toList();
    }
}
