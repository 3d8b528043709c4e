package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Patch;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrapsProof {
    private static final Javac JAVAC = new Javac();
    private static final Traps TRAPS = new Traps(JAVAC);

    @AutoClose
    private static final Stage STAGE = new Stage();

    @Test
    void the_written_scenarios_catch_every_trap() {
        assertThat(TRAPS.all()).hasSizeGreaterThanOrEqualTo(25);
        assertThat(TRAPS.missedBy(STAGE, ScenarioFolder.near(getClass()).scenarios()))
                .isEmpty();
    }

    @Test
    void a_scenario_that_does_nothing_catches_no_trap() {
        assertThat(TRAPS.missedBy(STAGE, scenario("wait 1s"))).isEqualTo(TRAPS.all());
    }

    @Test
    void a_trap_is_caught_only_where_it_shows() {
        assertThat(TRAPS.missedBy(STAGE, scenario("set inbox[ada] unread 100\nlogin ada")))
                .extracting(Trap::name)
                .contains("cap-above-99");
        assertThat(TRAPS.missedBy(STAGE, scenario("set inbox[ada] unread 99\nlogin ada")))
                .extracting(Trap::name)
                .doesNotContain("cap-above-99");
    }

    @Test
    void a_trap_that_does_not_compile_is_an_error_and_not_a_catch() {
        Patch broken = Patch.parse("broken.patch", """
                From: Ada <ada@example.org>
                Date: Tue, 15 Jan 2030 10:00:00 +0000
                Subject: [PATCH] Drop a semicolon

                diff --git a/src/main/java/Broken.java b/src/main/java/Broken.java
                new file mode 100644
                --- /dev/null
                +++ b/src/main/java/Broken.java
                @@ -0,0 +1 @@
                +class Broken { int count }
                """);

        assertThatThrownBy(() -> new Traps(JAVAC, List.of(new Trap(broken))))
                .hasMessageStartingWith("broken does not compile");
    }

    @ParameterizedTest
    @MethodSource("loginkata.coach.strength.Trap#bundled")
    void each_trap_says_in_a_line_why_it_tempts_and_what_it_breaks(Trap trap) {
        assertThat(trap.tempts()).hasSizeBetween(10, 100);
        assertThat(trap.breaks()).hasSizeBetween(10, 100);
    }

    private static List<Scenario> scenario(String text) {
        return List.of(Scenario.parse("test", "test", text));
    }
}
