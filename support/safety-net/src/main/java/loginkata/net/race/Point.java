package loginkata.net.race;

/**
 * A place in a request, such as its second {@code audit.write}. Counting each name apart keeps a point the same when a
 * request makes calls on several threads at once.
 */
record Point(String call, int occurrence) {}
