package loginkata.shop.core;

import java.util.List;
import java.util.stream.Stream;

/** Lets one thing at a time happen to a user. Whoever holds one of these locks must not ask for another user's. */
public final class UserLocks {
    /** Users share a fixed number of locks, so that made-up names cannot fill the memory. */
    private static final int COUNT = 256;

    private final List<Object> locks = Stream.generate(Object::new).limit(COUNT).toList();

    public Object of(UserId user) {
        return locks.get(Math.floorMod(user.hashCode(), COUNT));
    }
}
