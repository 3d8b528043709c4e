package loginkata.platform;

/** Pushes messages to connected clients. */
public interface ClientGateway {
    /** Throws {@link ServiceException} when the client cannot be reached. */
    void send(String connection, String text);
}
