package loginkata.shop;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import loginkata.platform.RequestContext;
import loginkata.shop.account.ValidateHandler;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.ClientVersion;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import loginkata.shop.core.UserId;
import loginkata.shop.core.UserLocks;
import loginkata.shop.customer.Customer;
import loginkata.shop.envelope.DecryptHandler;
import loginkata.shop.presence.OnlineUserServiceNotifier;
import loginkata.shop.text.Language;
import loginkata.shop.welcome.ClientDataSender;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class LoginManagerTest {
    private static final UserId ADA = new UserId("ada");
    private static final Client PHONE = new Client("ada/phone", ClientVersion.parse("3.5"));
    private static final Visit VISIT = new Visit(null, PHONE, Instant.EPOCH);
    private static final Customer CUSTOMER =
            new Customer("Ada", Language.of("en"), "GB", ZoneOffset.UTC, Optional.empty(), 0);

    private final DecryptHandler envelopes = mock();
    private final ValidateHandler validation = mock();
    private final OnlineUserServiceNotifier presence = mock();
    private final ClientDataSender welcome = mock();
    private final LoginManager facade =
            new LoginManager(envelopes, validation, presence, welcome, null, null, null, new UserLocks());

    @BeforeEach
    void adaCallsFromHerPhone() throws LoginRefused {
        RequestContext.set(new RequestContext("ada/phone", "3.5"));
        when(envelopes.decrypt("sealed name")).thenReturn(" Ada ");
        when(envelopes.decrypt("sealed password")).thenReturn(" Secret ");
    }

    @AfterEach
    void theCallEnds() {
        RequestContext.clear();
    }

    @Test
    void each_stage_runs_once_in_order_with_what_the_earlier_ones_found() throws LoginRefused {
        when(validation.validate(ADA, " Secret ", PHONE)).thenReturn(VISIT);
        when(presence.arrive(VISIT)).thenReturn(2);
        when(welcome.sendGreeting(VISIT, 2)).thenReturn(CUSTOMER);

        facade.handleLogin("sealed name", "sealed password");

        InOrder order = inOrder(envelopes, validation, presence, welcome);
        order.verify(envelopes).decrypt("sealed name");
        order.verify(envelopes).decrypt("sealed password");
        order.verify(validation).validate(ADA, " Secret ", PHONE);
        order.verify(presence).arrive(VISIT);
        order.verify(welcome).sendGreeting(VISIT, 2);
        order.verify(welcome).sendOffer(VISIT, CUSTOMER);
        verifyNoMoreInteractions(envelopes, validation, presence, welcome);
    }

    @Test
    void a_name_that_cannot_be_opened_ends_the_login() throws LoginRefused {
        when(envelopes.decrypt("sealed name")).thenThrow(new LoginRefused(Refusal.UNREADABLE));

        assertRefusedAs(Refusal.UNREADABLE);

        verify(envelopes, never()).decrypt("sealed password");
        verifyNoInteractions(validation, presence, welcome);
    }

    @Test
    void a_password_that_cannot_be_opened_is_not_validated() throws LoginRefused {
        when(envelopes.decrypt("sealed password")).thenThrow(new LoginRefused(Refusal.STALE));

        assertRefusedAs(Refusal.STALE);

        verifyNoInteractions(validation, presence, welcome);
    }

    @Test
    void a_player_whom_validation_refuses_is_neither_put_online_nor_greeted() throws LoginRefused {
        when(validation.validate(ADA, " Secret ", PHONE)).thenThrow(new LoginRefused(Refusal.LOCKED));

        assertRefusedAs(Refusal.LOCKED);

        verifyNoInteractions(presence, welcome);
    }

    private void assertRefusedAs(Refusal reason) {
        assertThatExceptionOfType(LoginRefused.class)
                .isThrownBy(() -> facade.handleLogin("sealed name", "sealed password"))
                .extracting(LoginRefused::reason)
                .isEqualTo(reason);
    }
}
