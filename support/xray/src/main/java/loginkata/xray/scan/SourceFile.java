package loginkata.xray.scan;

import java.io.IOException;
import java.nio.file.Path;

/** Java source under a name, on disk or in memory. */
public final class SourceFile {
    private final String name;
    private final Content content;

    private SourceFile(String name, Content content) {
        this.name = name;
        this.content = content;
    }

    public static SourceFile of(String name, String text) {
        return new SourceFile(name, () -> text);
    }

    /** The file is read when its turn comes, so a large tree is never in memory at once. */
    public static SourceFile of(Path file) {
        return new SourceFile(file.toString(), () -> SourceText.read(file));
    }

    public String name() {
        return name;
    }

    String text() throws IOException {
        return content.text();
    }

    private interface Content {
        String text() throws IOException;
    }
}
