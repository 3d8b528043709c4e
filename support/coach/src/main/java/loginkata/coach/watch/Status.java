package loginkata.coach.watch;

import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;

/** Tells a new verdict from an old one that reads the same. */
final class Status {
    private Status() {}

    static String checked(Duration took) {
        LocalTime now = LocalTime.now(ZoneId.systemDefault());
        return String.format(Locale.ROOT, "checked at %tT in %.2f s", now, took.toMillis() / 1000.0);
    }
}
