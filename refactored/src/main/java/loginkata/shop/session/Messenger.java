package loginkata.shop.session;

import loginkata.platform.AuditLog;
import loginkata.platform.ClientGateway;
import loginkata.platform.OnlineUserService;
import loginkata.platform.ServiceException;
import loginkata.platform.Session;
import loginkata.shop.core.Client;
import loginkata.shop.core.ClientVersion;
import loginkata.shop.core.UserId;

/** Sends messages to clients, and drops the sessions of those that cannot be reached. */
public final class Messenger {
    private final OnlineUserService online;
    private final ClientGateway gateway;
    private final Friends friends;
    private final AuditLog audit;

    public Messenger(OnlineUserService online, ClientGateway gateway, Friends friends, AuditLog audit) {
        this.online = online;
        this.gateway = gateway;
        this.friends = friends;
        this.audit = audit;
    }

    public void push(UserId user, String connection, String text) {
        try {
            gateway.send(connection, text);
        } catch (ServiceException e) {
            audit.write("PUSH_FAILED " + connection);
            if (online.remove(connection)) {
                announceIfOffline(user);
            }
        }
    }

    public void pushToEveryDevice(UserId user, String text) {
        for (Session session : online.sessionsOf(user.value())) {
            push(user, session.connection(), text);
        }
    }

    /** False once a push to the client has failed. */
    public boolean hasSession(Client client) {
        return online.find(client.connection()).isPresent();
    }

    public void announceOnline(UserId user) {
        notifyFriends(user, "online");
    }

    public void announceOffline(UserId user) {
        notifyFriends(user, "offline");
    }

    /** Says nothing while the user has a session left. */
    public void announceIfOffline(UserId user) {
        if (online.sessionsOf(user.value()).isEmpty()) {
            announceOffline(user);
        }
    }

    private void notifyFriends(UserId user, String state) {
        for (UserId friend : friends.of(user)) {
            for (Session session : online.sessionsOf(friend.value())) {
                if (ClientVersion.parse(session.clientVersion()).showsFriends()) {
                    push(friend, session.connection(), user + " is " + state + ".");
                }
            }
        }
    }
}
