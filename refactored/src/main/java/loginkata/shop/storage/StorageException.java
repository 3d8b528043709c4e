package loginkata.shop.storage;

import java.sql.SQLException;

/** The database did not do as it was asked. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StorageException(SQLException cause) {
        super(cause);
    }
}
