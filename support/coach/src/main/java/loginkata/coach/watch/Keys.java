package loginkata.coach.watch;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

interface Keys {
    /** Without a keyboard, the watch ends when nobody reads its output any more. */
    Keys NONE = patience -> {
        LockSupport.parkNanos(patience.toNanos());
        return System.out.checkError() ? Optional.of(Key.QUIT) : Optional.empty();
    };

    Optional<Key> await(Duration patience) throws IOException;

    /** Lets the person type on the last row. Empty if they think better of it. */
    default Optional<String> line(String prompt) throws IOException {
        return Optional.empty();
    }
}
