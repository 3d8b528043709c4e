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

    private final String label = name().toLowerCase(Locale.ROOT);
    private final int keyLength;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> columns;

    Table(int keyLength, String columns) {
        this.keyLength = keyLength;
        this.columns = List.of(columns.split(" "));
    }

    /** Time columns hold seconds since 1970, and 0 for "never". */
    public static boolean holdsTime(String column) {
        return column.endsWith("_at") || column.endsWith("_until");
    }

    /** False for the data behind the three lookups, which the application cannot reach through SQL. */
    public boolean belongsToShop() {
        return !Faults.LOOKUPS.contains(label);
    }

    public List<String> valueColumns() {
        return columns.subList(keyLength, columns.size());
    }

    List<String> keyColumns() {
        return columns.subList(0, keyLength);
    }

    List<String> columns() {
        return columns;
    }

    String sqlName() {
        return belongsToShop() ? label : "remote." + label;
    }

    @Override
    public String toString() {
        return label;
    }
}
