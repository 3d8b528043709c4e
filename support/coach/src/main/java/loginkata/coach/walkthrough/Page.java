package loginkata.coach.walkthrough;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a story, the styles and the scripts into one HTML file that needs no other. */
final class Page {
    private static final Pattern INCLUDE = Pattern.compile("/\\* include (\\S+) \\*/");

    private Page() {}

    static String of(Story story) {
        // Gson escapes angle brackets, so no text can end the script element that holds it.
        String json = new Gson().toJson(story);
        return INCLUDE.matcher(resource("page.html"))
                .replaceAll(name ->
                        Matcher.quoteReplacement(name.group(1).equals("story") ? json : resource(name.group(1))));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
