package loginkata.extract;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import loginkata.extract.text.Refusal;

/**
 * What to extract, and how.
 *
 * @param className such as {@code Outer.Inner}; by default the class that the file is named for
 * @param into the name of the new class
 * @param front the name of an interface in front of it
 * @param callers whether other files are to call the new class
 */
public record Request(
        Path file,
        Optional<String> className,
        Selection selection,
        Optional<String> into,
        Optional<String> front,
        boolean callers) {
    public Request {
        for (String name : Stream.concat(into.stream(), front.stream()).toList()) {
            if (!SourceVersion.isIdentifier(name)
                    || SourceVersion.isKeyword(name)
                    || name.matches("var|yield|record|sealed|permits")) {
                throw Refusal.wrongUsage(
                        "\"" + name + "\" cannot name a Java class. Give a simple name, such as Pricing.");
            }
            if (selection instanceof Selection.Plan) {
                throw Refusal.wrongUsage("--plan makes several classes, so it takes neither --into nor --interface.");
            }
        }
        if (into.isPresent() && front.filter(into.get()::equalsIgnoreCase).isPresent()) {
            throw Refusal.wrongUsage("The class and the interface need different names.");
        }
    }
}
