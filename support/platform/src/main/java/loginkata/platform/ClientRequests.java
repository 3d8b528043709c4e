package loginkata.platform;

/** What a game client can ask for. {@link RequestContext} says which client is asking. */
public interface ClientRequests {
    Reply login(String hashedUserId, String hashedUserPassword);

    Reply logout();

    Reply heartbeat();
}
