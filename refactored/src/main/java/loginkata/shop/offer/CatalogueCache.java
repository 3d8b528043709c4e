package loginkata.shop.offer;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import loginkata.shop.storage.Columns;
import loginkata.shop.storage.Database;
import org.jspecify.annotations.Nullable;

/** Reads the catalogue when it is first needed, and keeps it until marketing asks for a reload. */
public final class CatalogueCache {
    private static final String OFFERS =
            "SELECT o.*, c.name, c.starts_at, c.ends_at FROM offers o JOIN campaigns c ON c.id = o.campaign_id";

    private final Database database;
    private @Nullable OfferCatalogue loaded;

    public CatalogueCache(Database database) {
        this.database = database;
    }

    public synchronized OfferCatalogue current() {
        if (loaded == null) {
            loaded = new OfferCatalogue(database.query(OFFERS, CatalogueCache::readOffer));
        }
        return loaded;
    }

    /** If this fails, the next use tries again. The old catalogue is not kept. */
    public synchronized OfferCatalogue reload() {
        loaded = null;
        return current();
    }

    private static Offer readOffer(ResultSet row) throws SQLException {
        Campaign campaign = new Campaign(
                row.getInt("campaign_id"),
                row.getString("name"),
                Columns.time(row, "starts_at"),
                Columns.time(row, "ends_at"));
        Audience audience = new Audience(
                row.getInt("min_tier"), row.getInt("min_days_away"), Optional.ofNullable(row.getString("country")));
        Variant a = new Variant("A", row.getString("item_a"), new Price(row.getInt("price_a")));
        Variant b = new Variant("B", row.getString("item_b"), new Price(row.getInt("price_b")));
        return new Offer(row.getInt("id"), campaign, row.getInt("priority"), audience, a, b);
    }
}
