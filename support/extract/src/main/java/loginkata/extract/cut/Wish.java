package loginkata.extract.cut;

import java.util.Optional;

/**
 * What the user asks of one cut.
 *
 * @param name of the new class
 * @param front the name of the interface in front of it
 * @param callers whether other files are to call the new class
 */
public record Wish(String name, Optional<String> front, boolean callers) {}
