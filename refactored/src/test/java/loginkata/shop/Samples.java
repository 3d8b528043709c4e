package loginkata.shop;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import loginkata.platform.Session;
import loginkata.shop.account.Account;
import loginkata.shop.account.PasswordHash;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.ClientVersion;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Customer;
import loginkata.shop.offer.Audience;
import loginkata.shop.offer.Campaign;
import loginkata.shop.offer.Offer;
import loginkata.shop.offer.Price;
import loginkata.shop.offer.Variant;
import loginkata.shop.text.Language;

/** Values that many tests share. */
public final class Samples {
    public static final Instant NOW = Instant.parse("2030-01-15T10:00:00Z");
    public static final Clock CLOCK = Clock.fixed(NOW, ZoneOffset.UTC);
    public static final UserId ADA = new UserId("ada");
    public static final Client PHONE = new Client("ada/phone", ClientVersion.parse("3.2"));
    public static final String PASSWORD = "secret";
    private static final PasswordHash HASH = new PasswordHash(
            "pbkdf2$1$" + "0".repeat(32) + "$a0f0e61741c34aa36279dd8a411c6ca26a84ce284a983b43ba79caba8a5f26d0");
    public static final Visit VISIT = new Visit(ada(false, 0), PHONE, NOW);

    private Samples() {}

    /** The connection is written as in the scenarios, such as {@code ada/phone}. */
    public static Session sessionOn(String connection, Instant lastSeen) {
        return new Session(connection, connection.substring(0, connection.indexOf('/')), "3.2", lastSeen);
    }

    /** Ada was last here ten days ago, and may use two devices. */
    public static Account ada(boolean suspended, int failedAttempts) {
        Instant tenDaysAgo = NOW.minus(Duration.ofDays(10));
        return new Account(ADA, HASH, suspended, failedAttempts, Instant.EPOCH, tenDaysAgo, Optional.of(tenDaysAgo), 2);
    }

    public static Customer customer(Language language, int unreadMail) {
        return new Customer("Zoë", language, "DE", ZoneOffset.UTC, Optional.of(0), unreadMail);
    }

    /** An offer for everybody, in a campaign that is running. */
    public static Offer offer(int id, int priority, int centsA, int centsB) {
        return new Offer(
                id,
                new Campaign(1, "Winter", NOW, NOW),
                priority,
                new Audience(0, 0, Optional.empty()),
                new Variant("A", "Sword " + id, new Price(centsA)),
                new Variant("B", "Shield " + id, new Price(centsB)));
    }
}
