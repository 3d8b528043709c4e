package loginkata.shop;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;

/** Values that many tests share. */
public final class Samples {
    public static final Instant NOW = Instant.parse("2030-01-15T10:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);

    private Samples() {}
}
