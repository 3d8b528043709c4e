package loginkata.shop;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import loginkata.platform.Session;
import loginkata.shop.core.UserId;

/** Values that many tests share. */
public final class Samples {
    public static final Instant NOW = Instant.parse("2030-01-15T10:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);
    public static final UserId ADA = new UserId("ada");

    private Samples() {}

    /** The connection is written as in the scenarios, such as {@code ada/phone}. */
    public static Session sessionOn(String connection, Instant lastSeen) {
        return new Session(connection, connection.substring(0, connection.indexOf('/')), "3.2", lastSeen);
    }
}
