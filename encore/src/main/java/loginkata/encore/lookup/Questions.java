package loginkata.encore.lookup;

import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.util.concurrent.Callable;
import loginkata.platform.Platform;
import loginkata.platform.Profile;
import loginkata.platform.RequestContext;
import loginkata.shop.core.UserId;

/** The blocking calls of one login. Each sets that login's request context on its thread, and clears it afterwards. */
final class Questions {
    private static final ContextSnapshotFactory SNAPSHOTS = ContextSnapshotFactory.builder()
            .contextRegistry(new ContextRegistry()
                    .registerThreadLocalAccessor(
                            "request",
                            () -> RequestContext.find().orElse(null),
                            RequestContext::set,
                            RequestContext::clear))
            .build();

    private final Platform platform;
    private final ContextSnapshot context;

    private Questions(Platform platform, ContextSnapshot context) {
        this.platform = platform;
        this.context = context;
    }

    /** Captures the context now: a question that follows from an answer is put together on a thread without one. */
    static Questions ofCurrentRequest(Platform platform) {
        return new Questions(platform, SNAPSHOTS.captureAll());
    }

    Callable<Profile> profileOf(UserId user) {
        return context.wrap(() -> platform.profiles().profileOf(user.value()));
    }

    Callable<Integer> tierOf(UserId user) {
        return context.wrap(() -> platform.loyalty().tierOf(user.value()));
    }

    Callable<Integer> unreadMailOf(UserId user) {
        return context.wrap(() -> platform.inbox().unreadCount(user.value()));
    }
}
