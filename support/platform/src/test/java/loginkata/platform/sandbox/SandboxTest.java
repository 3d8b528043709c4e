package loginkata.platform.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import loginkata.platform.Platform;
import loginkata.platform.RequestContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SandboxTest {
    private static final String FAIL_ONCE = "UPDATE users SET failed_attempts = 1 WHERE id = 'ada'";

    private final List<Effect> effects = new ArrayList<>();
    private final Sandbox sandbox = new Sandbox(SandboxClock.stopped(), effects::add);
    private final Platform platform = sandbox.platform();

    @AfterEach
    void stop() {
        sandbox.close();
    }

    @Test
    void a_changed_row_is_reported_before_the_next_effect() throws SQLException {
        execute(FAIL_ONCE);
        platform.audit().write("NOTED");

        assertThat(effects)
                .containsExactly(
                        new Effect.RowChanged("users[ada] failed_attempts 0 -> 1"), new Effect.Audited("NOTED"));
    }

    @Test
    void a_row_is_reported_only_once_it_is_committed() throws SQLException {
        try (Connection connection = platform.database().getConnection()) {
            connection.setAutoCommit(false);
            connection.createStatement().execute("DELETE FROM friends WHERE user_id = 'cem'");
            platform.audit().write("NOTED");
            connection.commit();
        }
        sandbox.reportRows();

        assertThat(effects)
                .containsExactly(new Effect.Audited("NOTED"), new Effect.RowChanged("friends[cem,bob] deleted"));
    }

    @Test
    void a_leaked_connection_is_reported_and_rolled_back() throws SQLException {
        Connection leaked = platform.database().getConnection();
        leaked.setAutoCommit(false);
        leaked.createStatement().execute(FAIL_ONCE);

        sandbox.reportLeaks();

        assertThat(effects).containsExactly(new Effect.ConnectionLeaked());
        assertThatThrownBy(leaked::commit).isInstanceOf(SQLException.class);
    }

    @Test
    void a_table_can_fail_for_writing_alone() throws SQLException {
        sandbox.faults().failAfter("writing users", 0);

        execute("SELECT * FROM users");
        assertThatThrownBy(() -> execute(FAIL_ONCE)).isInstanceOf(SQLException.class);
    }

    @Test
    void a_table_can_fail_for_inserting_alone() throws SQLException {
        sandbox.faults().failAfter("inserting friends", 0);

        execute("DELETE FROM friends");
        assertThatThrownBy(() -> execute("INSERT INTO friends VALUES ('ada', 'eve')"))
                .hasMessageContaining("inserting friends failed");
    }

    @Test
    void a_connection_closed_through_its_statement_is_not_lent_again() throws SQLException {
        platform.database().getConnection().createStatement().getConnection().close();
        sandbox.reset();

        execute(FAIL_ONCE);
        sandbox.reportRows();

        assertThat(effects).hasSize(1);
    }

    @Test
    void a_reset_brings_back_deleted_rows_and_removes_added_ones() throws SQLException {
        String swap = "UPDATE friends SET friend_id = 'eve' WHERE user_id = 'cem'";
        execute(swap);

        sandbox.reset();
        execute(swap);
        sandbox.reportRows();

        assertThat(effects)
                .containsExactly(
                        new Effect.RowChanged("friends[cem,bob] deleted"),
                        new Effect.RowChanged("friends[cem,eve] added"));
    }

    @Test
    void a_reset_restores_rows_time_and_faults() throws SQLException {
        execute(FAIL_ONCE);
        sandbox.faults().slow("inbox", Duration.ofMinutes(1));
        new RequestContext("ada/phone", "3.5").serve(() -> platform.inbox().unreadCount("ada"));
        assertThat(platform.clock().instant()).isEqualTo(SandboxClock.START.plusSeconds(60));
        sandbox.faults().failAfter("database", 0);

        sandbox.reset();
        execute(FAIL_ONCE);
        sandbox.reportRows();

        assertThat(effects).containsExactly(new Effect.RowChanged("users[ada] failed_attempts 0 -> 1"));
        assertThat(platform.clock().instant()).isEqualTo(SandboxClock.START);
    }

    @Test
    void a_lookup_needs_the_request_context() {
        assertThatThrownBy(() -> platform.loyalty().tierOf("ada")).hasMessageContaining("request context");
    }

    @Test
    void every_sample_user_has_a_profile() {
        var context = new RequestContext("ada/phone", "3.5");

        assertThat(SampleUser.ALL)
                .allSatisfy(user -> assertThat(
                                context.serve(() -> platform.profiles().profileOf(user.id()))
                                        .displayName())
                        .isEqualToIgnoringCase(user.id()));
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = platform.database().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
