package loginkata.shop.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;

/** The tables keep a time as seconds since 1970, and 0 for never. */
public final class Columns {
    private Columns() {}

    public static Instant time(ResultSet row, String column) throws SQLException {
        return Instant.ofEpochSecond(row.getLong(column));
    }

    public static Optional<Instant> timeOrNever(ResultSet row, String column) throws SQLException {
        return Optional.of(time(row, column)).filter(time -> !time.equals(Instant.EPOCH));
    }
}
