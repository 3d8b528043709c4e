package loginkata.coach.worker;

import java.io.Serializable;

/** Work that travels to the worker process, and whose result travels back. */
public interface Job<R extends Serializable> extends Serializable {
    R run(Host host);
}
