package loginkata.shop;

import static java.util.stream.Collectors.joining;
import static org.approvaltests.combinations.CombinationApprovals.verifyAllCombinations;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import loginkata.platform.RequestContext;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.SampleUser;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;
import loginkata.platform.sandbox.Table;
import org.approvaltests.core.Options;
import org.approvaltests.scrubbers.RegExScrubber;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class GreetingTest {
    private static final String[] ENGLISH_AND_GERMAN = {"ada", "cem"};
    private static final String[] VERSIONS = {"1.4", "2.0", "3.0"};
    private static final String NEWEST = "3.5";
    private static final Options WITHOUT_OFFERS =
            new Options(new RegExScrubber("(?<=Just for you: |Nur für dich: ).*", "[offer]"));

    private static final List<Effect> effects = new ArrayList<>();
    private static final SandboxClock clock = SandboxClock.stopped();
    private static final Sandbox sandbox = new Sandbox(clock, effects::add);

    @AfterAll
    static void stopTheDatabase() {
        sandbox.close();
    }

    @Test
    void by_player_and_version() {
        verifyAllCombinations(
                (player, version) -> greeting(player, version, () -> {}),
                new String[] {"ada", "cem", "dana", "zoë"},
                VERSIONS,
                WITHOUT_OFFERS);
    }

    @Test
    void by_hour_in_utc() {
        verifyAllCombinations(
                (player, hour) -> greeting(player, NEWEST, () -> clock.skip(Duration.ofHours(14 + hour))),
                ENGLISH_AND_GERMAN,
                new Integer[] {4, 5, 11, 12, 17, 18},
                WITHOUT_OFFERS);
    }

    @Test
    void by_last_login() {
        verifyAllCombinations(
                (player, time) -> greeting(player, NEWEST, () -> set(player, "last_login_at", time)),
                ENGLISH_AND_GERMAN,
                new Time[] {Time.NEVER, Time.daysAgo(6), Time.daysAgo(7)},
                WITHOUT_OFFERS);
    }

    @Test
    void by_age_of_the_password() {
        verifyAllCombinations(
                (player, time) -> greeting(player, NEWEST, () -> set(player, "password_set_at", time)),
                ENGLISH_AND_GERMAN,
                new Time[] {Time.daysAgo(172), Time.daysAgo(173)},
                WITHOUT_OFFERS);
    }

    @Test
    void by_unread_mail() {
        verifyAllCombinations(
                (player, version, unread) ->
                        greeting(player, version, () -> sandbox.set(Table.INBOX, player, "unread", unread)),
                ENGLISH_AND_GERMAN,
                new String[] {"2.0", "3.0"},
                new Integer[] {1, 98, 99},
                WITHOUT_OFFERS);
    }

    @Test
    void by_device_limit_with_a_laptop_online() {
        verifyAllCombinations(
                (player, limit) -> greeting(player, NEWEST, () -> {
                    sandbox.set(Table.USERS, player, "max_devices", limit);
                    logIn(player, "laptop", NEWEST);
                }),
                ENGLISH_AND_GERMAN,
                new Integer[] {1, 2},
                WITHOUT_OFFERS);
    }

    @Test
    void by_failing_service() {
        verifyAllCombinations(
                service -> greeting("ida", NEWEST, () -> sandbox.faults().failAfter(service, 0)),
                new String[] {"profile", "loyalty", "inbox"},
                WITHOUT_OFFERS);
    }

    /** The printer: all that the player's phone is sent, in a fresh shop. */
    private static String greeting(String player, String version, Runnable circumstances) {
        sandbox.reset();
        Services.init(sandbox.platform());
        LoginManager.reset();
        circumstances.run();
        effects.clear();

        logIn(player, "phone", version);

        return effects.stream()
                .filter(Effect.Pushed.class::isInstance)
                .map(Effect.Pushed.class::cast)
                .filter(pushed -> pushed.connection().equals(player + "/phone"))
                .map(Effect.Pushed::text)
                .collect(joining(" | "));
    }

    private static void logIn(String player, String device, String version) {
        String name = sandbox.envelope().seal(player);
        String password = sandbox.envelope().seal(SampleUser.passwordOf(player));
        new RequestContext(player + "/" + device, version)
                .serve(() -> LoginManager.getInstance().handleLogin(name, password));
    }

    private static void set(String player, String column, Time time) {
        sandbox.set(Table.USERS, player, column, time.seconds());
    }

    /** An input is printed with toString, so this one is readable in the approved file. */
    private record Time(String name, long seconds) {
        static final Time NEVER = new Time("never", 0);

        static Time daysAgo(int days) {
            return new Time(
                    days + " days ago",
                    SandboxClock.START.minus(Duration.ofDays(days)).getEpochSecond());
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
