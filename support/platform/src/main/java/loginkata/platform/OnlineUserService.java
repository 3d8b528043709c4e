package loginkata.platform;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The shared list of who is online. Any method may throw {@link ServiceException}. */
public interface OnlineUserService {
    /** Everybody with a session, in alphabetical order. */
    List<String> users();

    /** A user's sessions, earliest login first. */
    List<Session> sessionsOf(String userId);

    Optional<Session> find(String connection);

    /** Replaces any session on the same connection. */
    void add(Session session);

    void touch(String connection, Instant lastSeen);

    /** Returns whether the connection had a session. */
    boolean remove(String connection);
}
