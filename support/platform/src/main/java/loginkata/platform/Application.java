package loginkata.platform;

/** What the platform starts. Everything behind this interface is yours to reshape. */
public interface Application {
    /** Starts afresh: nothing that an earlier start held may survive. */
    Edge start(Platform platform);
}
