package loginkata.net.race;

/**
 * A place in a request, such as its second {@code audit.write}. Counting each name apart keeps a point the same when a
 * request makes calls on several threads at once.
 */
record Point(Call.Kind kind, String call, int occurrence) {
    static final String CONNECTING = "database.getConnection";

    boolean reachesThePlatform() {
        return kind == Call.Kind.SERVICE || kind == Call.Kind.SQL;
    }

    /** Getting a connection changes nothing, so a hold before that is also a hold before its first statement. */
    boolean isHeldWith(Point previous) {
        return kind == Call.Kind.SQL && previous.call.equals(CONNECTING);
    }

    /** Two requests that meet here may each make a lock of their own. That shows only if they then run side by side. */
    boolean mayMakeALock() {
        return kind == Call.Kind.STATIC || (kind == Call.Kind.THREADS && call.endsWith(".put"));
    }
}
