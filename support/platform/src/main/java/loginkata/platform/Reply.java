package loginkata.platform;

/** The answer to a client's request. */
public record Reply(Status status, String text) {
    public enum Status {
        OK,
        REFUSED,
        UNAVAILABLE
    }

    public static Reply ok(String text) {
        return new Reply(Status.OK, text);
    }

    public static Reply refused(String text) {
        return new Reply(Status.REFUSED, text);
    }

    public static Reply unavailable(String text) {
        return new Reply(Status.UNAVAILABLE, text);
    }
}
