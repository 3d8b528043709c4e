package loginkata.platform.sandbox;

import java.util.List;
import java.util.Locale;

/** The tables of {@code schema.sql}. Key columns come first. */
public enum Table {
    USERS(1, "id password_hash status failed_attempts locked_until password_set_at last_login_at max_devices"),
    FRIENDS(2, "user_id friend_id"),
    ENVELOPE_KEYS(1, "id secret retired_at"),
    CAMPAIGNS(1, "id name starts_at ends_at remaining"),
    OFFERS(1, "id campaign_id priority min_tier min_days_away country item_a price_a item_b price_b"),
    OFFERS_SENT(2, "user_id offer_id variant sent_at"),
    PROFILE(1, "user_id name language country utc_offset family_organiser"),
    LOYALTY(1, "user_id tier"),
    INBOX(1, "user_id unread");

    private final int keyLength;
    private final String columns;

    Table(int keyLength, String columns) {
        this.keyLength = keyLength;
        this.columns = columns;
    }

    /** Time columns hold seconds since 1970, and 0 for "never". */
    public static boolean holdsTime(String column) {
        return column.endsWith("_at") || column.endsWith("_until");
    }

    /** False for the data behind the three lookups, which the application cannot reach through SQL. */
    public boolean belongsToShop() {
        return !Faults.LOOKUPS.contains(toString());
    }

    public List<String> valueColumns() {
        List<String> all = columns();
        return all.subList(keyLength, all.size());
    }

    List<String> keyColumns() {
        return columns().subList(0, keyLength);
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    String sqlName() {
        return belongsToShop() ? toString() : "remote." + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
