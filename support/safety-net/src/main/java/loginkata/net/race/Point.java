package loginkata.net.race;

/**
 * A place in a request, such as its second {@code audit.write}. Counting each name apart keeps a point the same when a
 * request makes calls on several threads at once.
 */
record Point(Call.Kind kind, String call, int occurrence) {
    /** Two requests that meet here may each make a lock of their own. That shows only if they then run side by side. */
    boolean mayMakeALock() {
        return kind == Call.Kind.STATIC || (kind == Call.Kind.THREADS && call.endsWith(".put"));
    }
}
