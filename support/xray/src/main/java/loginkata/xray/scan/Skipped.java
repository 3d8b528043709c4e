package loginkata.xray.scan;

/** A file that could not be analysed, and why. */
public record Skipped(String file, String reason) {}
