package loginkata.extract.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.extract.text.Source;
import loginkata.extract.text.Tokens;
import loginkata.extract.text.Tokens.Token;
import loginkata.xray.scan.SourceTree;

/** Finds source folders and the files in them. */
final class Folders {
    private Folders() {}

    /** Modules are compiled on the class path, so their descriptors are left out. */
    static List<Path> javaFiles(List<Path> folders) throws IOException {
        return SourceTree.under(folders).stream()
                .map(file -> Path.of(file.name()))
                .filter(file -> !file.endsWith("module-info.java") && Files.isRegularFile(file))
                .toList();
    }

    /** The folder in which the package of the file starts. */
    static Path sourceRoot(Path file) throws IOException {
        Source source = Source.read(file, StandardCharsets.UTF_8);
        List<String> words = source.tokens()
                .in(source.all())
                .takeWhile(token -> !token.text().equals(";"))
                .filter(token -> token.kind() == Tokens.Kind.WORD)
                .map(Token::text)
                .toList();
        Path folder = file.resolveSibling("");
        if (words.size() < 2 || !words.get(0).equals("package")) {
            return folder;
        }
        String packagePath = String.join("/", words.subList(1, words.size()));
        return folder.endsWith(packagePath)
                ? folder.resolve("../".repeat(words.size() - 1)).normalize()
                : folder;
    }

    /** Tests usually lie beside the sources: in {@code src/test/java}, or in {@code test} beside {@code src}. */
    static Path surroundings(Path sourceRoot) {
        if (sourceRoot.endsWith("main/java")) {
            return sourceRoot.resolve("../..").normalize();
        }
        return sourceRoot.endsWith("src") ? sourceRoot.resolve("..").normalize() : sourceRoot;
    }

    static List<Path> in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** As on Java's command line, {@code lib/*} stands for the jars in {@code lib}. */
    static List<Path> withJars(List<Path> classpath) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Path entry : classpath) {
            if (String.valueOf(entry.getFileName()).equals("*")) {
                in(entry.toAbsolutePath().resolveSibling("")).stream()
                        .filter(file -> file.toString().endsWith(".jar"))
                        .forEach(entries::add);
            } else {
                entries.add(entry);
            }
        }
        return entries;
    }
}
