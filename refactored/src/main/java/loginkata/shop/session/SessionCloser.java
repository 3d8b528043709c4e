package loginkata.shop.session;

import loginkata.platform.AuditLog;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Session;
import loginkata.shop.core.UserId;

/** The four ways in which a session ends, which differ in who is told. */
public final class SessionCloser {
    private final OnlineUserService online;
    private final Messenger messenger;
    private final AuditLog audit;

    public SessionCloser(OnlineUserService online, Messenger messenger, AuditLog audit) {
        this.online = online;
        this.messenger = messenger;
        this.audit = audit;
    }

    public void logOut(Session session) {
        close(session, "LOGOUT");
        messenger.announceIfOffline(UserId.of(session));
    }

    /** Tells friends even when a device is left: quirks/sweep-says-offline-too-soon. */
    public void timeOut(Session session) {
        close(session, "TIMEOUT");
        messenger.announceOffline(UserId.of(session));
    }

    public void evict(Session session) {
        close(session, "EVICTED");
        messenger.push(UserId.of(session), session.connection(), "You have logged in on another device.");
    }

    /** Ends every session of a suspended user, and tells no friend: quirks/suspension-tells-no-friends. */
    public void kick(UserId user) {
        for (Session session : online.sessionsOf(user.value())) {
            close(session, "KICKED");
            messenger.push(user, session.connection(), "Your account has been suspended.");
        }
    }

    private void close(Session session, String why) {
        online.remove(session.connection());
        audit.write(why + " " + session.connection());
    }
}
