package loginkata.shop.offer;

import java.time.Instant;

/** A group of offers that run for the same time and share a budget. */
public record Campaign(int id, String name, Instant startsAt, Instant endsAt) {
    public boolean isRunningAt(Instant now) {
        return !now.isBefore(startsAt) && !now.isAfter(endsAt);
    }
}
