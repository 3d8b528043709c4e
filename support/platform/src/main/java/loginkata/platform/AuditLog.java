package loginkata.platform;

/** The record that security staff read. Writing to it never fails. */
public interface AuditLog {
    void write(String line);
}
