package loginkata.net.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import loginkata.platform.Platform;

/** A small shop that meets every milestone, and the edits by which a test changes it. */
public record Shop(String source) {
    public static Shop finished() {
        return read("Shop.java");
    }

    /** Another cut: concrete use cases and policies, a port for each table, and no facade. */
    static Shop ofUseCases() {
        return read("UseCases.java");
    }

    private static Shop read(String resource) {
        try (InputStream in = Shop.class.getResourceAsStream(resource)) {
            return new Shop(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Shop replace(String text, String replacement) {
        assertThat(source).contains(text);
        return new Shop(source.replace(text, replacement));
    }

    public Shop add(String types) {
        return new Shop(source + types);
    }

    public Shop addTo(String type, String members) {
        Matcher declaration = declarationOf(type);
        return new Shop(new StringBuilder(source)
                .insert(declaration.end() - 1, members + "\n")
                .toString());
    }

    public Shop remove(String type) {
        return replace(declarationOf(type).group(), "");
    }

    private Matcher declarationOf(String type) {
        Matcher declaration = Pattern.compile("(?ms)^(?:class|record|interface) " + type + "\\b.*?^}")
                .matcher(source);
        assertThat(declaration.find()).as(type).isTrue();
        return declaration;
    }

    public int lineOf(String text) {
        return (int) source.substring(0, source.indexOf(text) + 1).lines().count();
    }

    /** Returns the folder that holds the class files. */
    public Path compileIn(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "shop");
            String file = Files.writeString(folder.resolve("Shop.java"), source).toString();
            String platform = Path.of(Platform.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
            var errors = new ByteArrayOutputStream();
            int exit = ToolProvider.getSystemJavaCompiler()
                    .run(null, null, errors, "-proc:none", "-cp", platform, "-d", folder.toString(), file);
            assertThat(exit).as(errors.toString(UTF_8)).isZero();
            return folder;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
