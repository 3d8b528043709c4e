package loginkata.shop.presence;

import static loginkata.shop.Samples.ADA;
import static loginkata.shop.Samples.CLOCK;
import static loginkata.shop.Samples.NOW;
import static loginkata.shop.Samples.VISIT;
import static loginkata.shop.Samples.sessionOn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.util.List;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Session;
import loginkata.shop.core.UserLocks;
import loginkata.shop.session.Messenger;
import loginkata.shop.session.SessionCloser;
import org.junit.jupiter.api.Test;

class PresenceTest {
    private final OnlineUserService online = mock();
    private final SessionCloser closer = mock();
    private final Messenger messenger = mock();
    private final Presence presence = new Presence(online, mock(), closer, messenger, CLOCK, new UserLocks());

    @Test
    void the_first_device_is_announced() {
        assertThat(presence.arrive(VISIT)).isZero();

        verify(online).add(sessionOn("ada/phone", NOW));
        verify(messenger).announceOnline(ADA);
    }

    @Test
    void a_third_device_evicts_the_earliest_login() {
        Session earliest = sessionOn("ada/laptop", NOW);
        when(online.sessionsOf("ada")).thenReturn(List.of(earliest, sessionOn("ada/tablet", NOW.minusSeconds(60))));

        assertThat(presence.arrive(VISIT)).isEqualTo(1);

        verify(closer).evict(earliest);
        verifyNoInteractions(messenger);
    }

    @Test
    void the_sweep_ends_sessions_idle_for_more_than_ten_minutes() {
        Session idle = sessionOn("ada/laptop", NOW.minusSeconds(601));
        when(online.users()).thenReturn(List.of("ada"));
        when(online.sessionsOf("ada")).thenReturn(List.of(idle, sessionOn("ada/phone", NOW.minusSeconds(600))));

        assertThat(presence.sweepIdleSessions()).isEqualTo(1);
        verify(closer).timeOut(idle);
    }
}
