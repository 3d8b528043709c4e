package loginkata.shop.session;

import static loginkata.shop.Samples.ADA;
import static loginkata.shop.Samples.NOW;
import static loginkata.shop.Samples.sessionOn;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.List;
import loginkata.platform.ClientGateway;
import loginkata.platform.OnlineUserService;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MessengerTest {
    private final OnlineUserService online = mock();
    private final ClientGateway gateway = mock();
    private final Friends friends = mock();
    private final Messenger messenger = new Messenger(online, gateway, friends, mock());

    @BeforeEach
    void ada_cannot_be_reached_and_her_friend_is_online() {
        doThrow(new ServiceException("gone")).when(gateway).send("ada/phone", "Hello");
        when(online.remove("ada/phone")).thenReturn(true);
        when(friends.of(ADA)).thenReturn(List.of(new UserId("bob")));
        when(online.sessionsOf("bob")).thenReturn(List.of(sessionOn("bob/phone", NOW)));
    }

    @Test
    void losing_the_last_device_takes_a_user_offline() {
        messenger.push(ADA, "ada/phone", "Hello");

        verify(gateway).send("bob/phone", "ada is offline.");
    }

    @Test
    void friends_hear_nothing_while_another_device_is_left() {
        when(online.sessionsOf("ada")).thenReturn(List.of(sessionOn("ada/laptop", NOW)));

        messenger.push(ADA, "ada/phone", "Hello");

        verify(online).remove("ada/phone");
        verify(gateway, never()).send(eq("bob/phone"), any());
    }
}
