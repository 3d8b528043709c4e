package loginkata.platform;

/** A platform service did not answer. */
public final class ServiceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ServiceException(String message) {
        super(message);
    }
}
