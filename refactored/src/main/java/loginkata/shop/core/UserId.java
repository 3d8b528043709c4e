package loginkata.shop.core;

import java.util.Locale;
import loginkata.platform.Session;

/** The name under which the shop knows a user. */
public record UserId(String value) {
    /** Forgives the capitals and blanks that people type into a login form. */
    public static UserId typedAs(String name) {
        return new UserId(name.trim().toLowerCase(Locale.ROOT));
    }

    public static UserId of(Session session) {
        return new UserId(session.userId());
    }

    @Override
    public String toString() {
        return value;
    }
}
