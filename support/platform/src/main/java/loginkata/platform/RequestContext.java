package loginkata.platform;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Which client the current thread is serving. The platform sets it around each client request.
 *
 * @param connection the gateway's name for the client, which a client cannot forge
 * @param clientVersion as the client reports it, so any text at all
 */
public record RequestContext(String connection, String clientVersion) {
    private static final ThreadLocal<RequestContext> CURRENT = new ThreadLocal<>();

    public static RequestContext current() {
        return find().orElseThrow(() -> new IllegalStateException("This thread is not serving a client request."));
    }

    public static Optional<RequestContext> find() {
        return Optional.ofNullable(CURRENT.get());
    }

    public static void set(RequestContext context) {
        CURRENT.set(context);
    }

    public static void clear() {
        CURRENT.remove();
    }

    /** Does the work with this as the current context. */
    public <T> T serve(Supplier<T> work) {
        set(this);
        try {
            return work.get();
        } finally {
            clear();
        }
    }
}
