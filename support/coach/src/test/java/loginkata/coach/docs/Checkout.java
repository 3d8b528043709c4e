package loginkata.coach.docs;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The project's own files: no build output, and no workspace or history that somebody has made here. */
final class Checkout {
    static final Path ROOT = Path.of("../..");

    private Checkout() {}

    static Page page(String path) {
        return Page.read(ROOT.resolve(path));
    }

    static List<Path> filesEndingIn(String suffix) {
        return filesIn(ROOT.toFile())
                .filter(file -> file.getName().endsWith(suffix))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** The net's scenarios and those that exercises bring, as {@code TOPIC/NAME}. */
    static List<String> scenarios() {
        return filesEndingIn(".scenario").stream()
                .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
                .map(name -> name.replace(".scenario", ""))
                .distinct()
                .toList();
    }

    private static Stream<File> filesIn(File folder) {
        return Arrays.stream(folder.listFiles(file -> !isForeign(file)))
                .flatMap(file -> file.isDirectory() ? filesIn(file) : Stream.of(file));
    }

    private static boolean isForeign(File file) {
        return file.getName().startsWith(".") || file.getName().equals("target") || new File(file, ".git").exists();
    }
}
