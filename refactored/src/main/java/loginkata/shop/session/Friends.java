package loginkata.shop.session;

import java.util.List;
import loginkata.platform.AuditLog;
import loginkata.shop.core.UserId;
import loginkata.shop.storage.Database;
import loginkata.shop.storage.StorageException;

/** Who wants to hear of a user's coming and going. */
public final class Friends {
    private final Database database;
    private final AuditLog audit;

    public Friends(Database database, AuditLog audit) {
        this.database = database;
        this.audit = audit;
    }

    /** Nobody when the database fails, since a notice to friends is not worth a failed request. */
    public List<UserId> of(UserId user) {
        try {
            return database.query(
                    "SELECT friend_id FROM friends WHERE user_id = ? ORDER BY friend_id",
                    row -> new UserId(row.getString(1)),
                    user.value());
        } catch (StorageException e) {
            audit.write("FRIENDS_FAILED " + user);
            return List.of();
        }
    }
}
