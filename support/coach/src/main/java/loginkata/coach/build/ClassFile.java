package loginkata.coach.build;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** A class that javac may read. */
final class ClassFile extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("memory:/class");

    interface Content {
        InputStream open() throws IOException;
    }

    private final String className;
    private final Content content;

    ClassFile(String className, Content content) {
        super(NOWHERE, Kind.CLASS);
        this.className = className;
        this.content = content;
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    @Override
    public String getName() {
        return className;
    }

    @Override
    public InputStream openInputStream() throws IOException {
        return content.open();
    }
}
