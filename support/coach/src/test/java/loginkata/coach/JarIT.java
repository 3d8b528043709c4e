package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Every workspace gets a copy of the jar. */
class JarIT {
    /** The build makes a folder here for each library that it bundles. */
    private static final Path UNPACKED = Path.of("target/classes/notices");

    @AutoClose
    private final FileSystem jar = FileSystems.newFileSystem(Shell.JAR);

    JarIT() throws IOException {}

    @Test
    void the_jar_is_under_38_megabytes() throws IOException {
        assertThat(Files.size(Shell.JAR)).isLessThan(38_000_000);
    }

    @Test
    void the_notices_name_exactly_the_bundled_libraries() throws IOException {
        List<String> named = Pattern.compile("`(.+?)`")
                .matcher(Files.readString(jar.getPath("notices/README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(namesIn(UNPACKED))
                .filteredOn(name -> !name.equals("README.md"))
                .hasSameElementsAs(named);
    }

    @Test
    void a_licence_stands_under_the_name_of_its_library_only() throws IOException {
        assertThat(Files.readString(jar.getPath("notices/mockito-core/LICENSE")))
                .contains("Mockito");
        assertThat(Files.readString(jar.getPath("notices/commons-io/META-INF/NOTICE.txt")))
                .contains("Commons IO");
        for (String folder : List.of("/", "META-INF")) {
            assertThat(namesIn(jar.getPath(folder))).noneMatch(name -> name.matches("(LICENSE|NOTICE|about).*"));
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
