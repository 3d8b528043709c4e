package loginkata.shop;

import loginkata.shop.core.LoginRefused;

/** What a game client can do. */
interface ClientSessions {
    /** Logs in the client that this thread is serving. Both texts are sealed envelopes. */
    void handleLogin(String hashedUserId, String hashedUserPassword) throws LoginRefused;

    /** Returns whether the connection had a session. */
    boolean logout(String connection);

    /** Returns whether the connection still has a session. */
    boolean heartbeat(String connection);
}
