package loginkata.extract;

/** Is told how far the slow stages are. */
public interface Progress {
    Progress SILENT = (stage, done, total) -> {};

    /** The stage completes "30 of 200", as {@code files compiled} does */
    void report(String stage, int done, int total);
}
