package loginkata.shop.offer;

import java.time.Instant;
import loginkata.shop.core.UserId;
import loginkata.shop.storage.Database;
import loginkata.shop.storage.Transaction;

/** Who has had which offer, and what each campaign has left. */
public final class OfferLedger {
    private final Database database;

    public OfferLedger(Database database) {
        this.database = database;
    }

    /** Returns false, and changes nothing, if the user has had the offer or its campaign has run out. */
    public boolean claim(UserId user, Offer offer, Instant now) {
        return database.inTransaction(transaction -> {
            if (wasSent(transaction, user, offer)) {
                return false;
            }
            String variant = offer.variantFor(user).label();
            transaction.update(
                    "INSERT INTO offers_sent VALUES (?, ?, ?, ?)",
                    user.value(),
                    offer.id(),
                    variant,
                    now.getEpochSecond());
            if (!spendOne(transaction, offer.campaign())) {
                transaction.rollBack();
                return false;
            }
            return true;
        });
    }

    private static boolean wasSent(Transaction transaction, UserId user, Offer offer) {
        String sql = "SELECT variant FROM offers_sent WHERE user_id = ? AND offer_id = ?";
        return !transaction
                .query(sql, row -> row.getString(1), user.value(), offer.id())
                .isEmpty();
    }

    private static boolean spendOne(Transaction transaction, Campaign campaign) {
        String sql = "UPDATE campaigns SET remaining = remaining - 1 WHERE id = ? AND remaining > 0";
        return transaction.update(sql, campaign.id()) == 1;
    }
}
