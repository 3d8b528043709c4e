package loginkata.extract.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.extract.text.Source;

/**
 * What to compile, and against what.
 *
 * @param sources folders of Java source
 * @param tests more such folders, which are compiled only when callers are to be moved
 * @param surroundings the folder in which other Java files may use the sources
 */
public record Project(List<Path> sources, List<Path> tests, List<Path> classpath, Charset encoding, Path surroundings) {

    /** For a file whose build is not asked. Without a source path, the folder in which its package starts is used. */
    public static Project of(Path file, List<Path> sourcePath, List<Path> classpath) throws IOException {
        Path root = Folders.sourceRoot(file);
        List<Path> sources = new ArrayList<>();
        for (Path folder : sourcePath) {
            sources.add(folder.toRealPath());
        }
        if (sources.stream().noneMatch(file::startsWith)) {
            sources.add(root);
        }
        Optional<Maven> maven = Maven.around(file);
        return new Project(
                sources,
                List.of(),
                Folders.withJars(classpath),
                maven.isPresent() ? maven.get().encoding() : StandardCharsets.UTF_8,
                maven.map(Maven::top).orElseGet(() -> Folders.surroundings(root)));
    }

    public List<Source> read(boolean withTests) throws IOException {
        List<Source> read = new ArrayList<>();
        List<Path> folders = Stream.concat(sources.stream(), withTests ? tests.stream() : Stream.empty())
                .toList();
        for (Path file : Folders.javaFiles(folders)) {
            read.add(Source.read(file, encoding));
        }
        return read;
    }
}
