package loginkata.platform;

import java.util.List;

/** A prompt for staff. */
public interface Console {
    /** Returns the lines to show. A command typed without arguments gets an empty list. */
    List<String> execute(String command, List<String> arguments);
}
