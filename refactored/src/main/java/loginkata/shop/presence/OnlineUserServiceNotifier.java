package loginkata.shop.presence;

import loginkata.shop.account.Visit;

/** Tells the online list what has happened. */
public interface OnlineUserServiceNotifier {
    /** Opens a session, and returns how many others were ended to make room for it. */
    int arrive(Visit visit);

    /** Returns whether the connection had a session. */
    boolean logout(String connection);

    /** Returns whether the connection still has a session. */
    boolean heartbeat(String connection);

    /** Returns how many sessions were ended. */
    int sweepIdleSessions();
}
