package loginkata.shop;

import loginkata.platform.AuditLog;
import loginkata.platform.ClientRequests;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.ServiceException;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import loginkata.shop.storage.StorageException;

/** Answers the game clients. */
final class ClientEndpoint implements ClientRequests {
    private static final Reply TRY_LATER = Reply.unavailable("The shop is not available. Try again later.");
    private static final Reply NOT_LOGGED_IN = Reply.refused("You are not logged in.");

    private final ClientSessions sessions;
    private final AuditLog audit;

    ClientEndpoint(ClientSessions sessions, AuditLog audit) {
        this.sessions = sessions;
        this.audit = audit;
    }

    @Override
    public Reply login(String hashedUserId, String hashedUserPassword) {
        try {
            sessions.handleLogin(hashedUserId, hashedUserPassword);
            return Reply.ok("Logged in.");
        } catch (LoginRefused e) {
            return replyTo(e.reason());
        } catch (StorageException e) {
            audit.write("LOGIN_ERROR database");
            return TRY_LATER;
        } catch (ServiceException e) {
            audit.write("LOGIN_ERROR online list");
            return TRY_LATER;
        }
    }

    private static Reply replyTo(Refusal refusal) {
        return switch (refusal) {
            case UNREADABLE -> Reply.refused("The login could not be read.");
            case STALE -> Reply.refused("The login has expired. Check your clock and try again.");
            case CLIENT_TOO_OLD -> Reply.refused("Please update your game.");
            case WRONG_CREDENTIALS -> Reply.refused("Wrong user name or password.");
            case LOCKED -> Reply.refused("Too many attempts. Try again later.");
            case SUSPENDED -> Reply.refused("This account is suspended.");
            case PASSWORD_EXPIRED -> Reply.refused("Your password has expired.");
        };
    }

    @Override
    public Reply logout() {
        try {
            return sessions.logout(RequestContext.current().connection()) ? Reply.ok("Logged out.") : NOT_LOGGED_IN;
        } catch (ServiceException e) {
            return TRY_LATER;
        }
    }

    @Override
    public Reply heartbeat() {
        try {
            return sessions.heartbeat(RequestContext.current().connection())
                    ? Reply.ok("Still logged in.")
                    : NOT_LOGGED_IN;
        } catch (StorageException | ServiceException e) {
            return TRY_LATER;
        }
    }
}
