package loginkata.shop.offer;

import java.time.Instant;

public class Campaign {
    public int id;
    public String name;
    public Instant startsAt;
    public Instant endsAt;

    public boolean isRunningAt(Instant now) {
        return !now.isBefore(startsAt) && !now.isAfter(endsAt);
    }
}
