package loginkata.platform;

/**
 * The four doors into the application.
 *
 * @param sweeper run by a timer
 */
public record Edge(ClientRequests clients, Console admin, Console marketing, Runnable sweeper) {}
