package loginkata.coach.exercise;

import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Makes class files that behave as before and are never the same twice, so a test cannot know a copy by its bytes. */
final class Salt {
    private static final int MOST_GRAINS = 1000;

    private Salt() {}

    static Map<String, byte[]> addedTo(Map<String, byte[]> application) {
        var classes = new TreeMap<>(application);
        classes.replaceAll((name, bytes) -> addedTo(bytes));
        return classes;
    }

    private static byte[] addedTo(byte[] classFile) {
        var reader = new ClassReader(classFile);
        var writer = new ClassWriter(reader, 0);
        reader.accept(writer, 0);
        // A constant that nothing refers to.
        writer.newUTF8(
                UUID.randomUUID() + " ".repeat(ThreadLocalRandom.current().nextInt(MOST_GRAINS)));
        return writer.toByteArray();
    }
}
