package loginkata.platform;

import java.time.Instant;

/** One user logged in on one device. */
public record Session(String connection, String userId, String clientVersion, Instant lastSeen) {}
