package loginkata.shop.account;

import static loginkata.shop.Samples.ADA;
import static loginkata.shop.Samples.CLOCK;
import static loginkata.shop.Samples.NOW;
import static loginkata.shop.Samples.PASSWORD;
import static loginkata.shop.Samples.PHONE;
import static loginkata.shop.Samples.ada;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import org.junit.jupiter.api.Test;

class AccountValidatorTest {
    private final Accounts accounts = mock();
    private final AuditLog audit = mock();
    private final AccountValidator validator =
            new AccountValidator(accounts, new Lockout(accounts, mock(), audit), audit, CLOCK);

    @Test
    void lets_in_the_right_password() throws LoginRefused {
        when(accounts.find(ADA)).thenReturn(Optional.of(ada(false, 0)));

        assertThat(validator.validate(ADA, PASSWORD, PHONE).daysAway()).isEqualTo(10);
        verify(accounts).saveLogin(ADA, NOW);
    }

    @Test
    void the_third_failure_locks_for_a_quarter_of_an_hour() {
        when(accounts.find(ADA)).thenReturn(Optional.of(ada(false, 2)));

        assertThat(refusalOf("guess")).isEqualTo(Refusal.LOCKED);
        verify(accounts).lock(ADA, 3, NOW.plus(Duration.ofMinutes(15)));
    }

    @Test
    void only_the_right_password_reveals_a_suspension() {
        when(accounts.find(ADA)).thenReturn(Optional.of(ada(true, 0)));

        assertThat(refusalOf("guess")).isEqualTo(Refusal.WRONG_CREDENTIALS);
        assertThat(refusalOf(PASSWORD)).isEqualTo(Refusal.SUSPENDED);
    }

    private Refusal refusalOf(String password) {
        return assertThrows(LoginRefused.class, () -> validator.validate(ADA, password, PHONE))
                .reason();
    }
}
