package loginkata.encore.web;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.util.Throwables;
import reactor.blockhound.BlockHound;

/** BlockHound sees every sleep, wait, park and file read on a thread that must not block. */
final class Hound {
    private final List<Throwable> blocked = new CopyOnWriteArrayList<>();

    /** Make it before the threads that it is to watch. */
    Hound() {
        BlockHound.install(
                hound -> hound.blockingMethodCallback(method -> blocked.add(new Throwable(method.toString()))));
    }

    /** The stack traces of the calls that blocked since the last question. */
    List<String> catches() {
        List<Throwable> seen = List.copyOf(blocked);
        blocked.removeAll(seen);
        return seen.stream().map(Throwables::getStackTrace).toList();
    }
}
