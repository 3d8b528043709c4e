package loginkata.coach.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import loginkata.coach.build.Build;
import loginkata.coach.build.Libraries;
import loginkata.coach.build.Project;
import loginkata.coach.build.Scope;
import loginkata.coach.build.SourceFiles;
import loginkata.coach.series.SourceTree;

/**
 * What Maven would put into {@code target}, for one run. The folders have Maven's names, by which ArchUnit tells tests
 * from other code, but lie elsewhere, so that Maven and an IDE can work at the same time.
 */
final class ClassFolders implements AutoCloseable {
    private static final AtomicLong NAMES = new AtomicLong();

    private final Path home;
    private final Path classes;
    private final Path testClasses;

    /** They start empty. */
    ClassFolders(Path workingFolder) throws IOException {
        Path parent = Files.createDirectories(workingFolder.resolve(".kata/tests"));
        sweep(parent);
        home = parent.resolve(ownName("run"));
        delete(home.toFile());
        classes = Files.createDirectories(home.resolve("target/classes"));
        testClasses = Files.createDirectories(home.resolve("target/test-classes"));
    }

    /** A new name for a file that may be swept away once this process has ended. */
    static String ownName(String kind) {
        return ProcessHandle.current().pid() + "-" + kind + "-" + NAMES.incrementAndGet();
    }

    List<String> classPath() {
        return List.of(testClasses.toString(), classes.toString());
    }

    boolean exist() {
        return Files.isDirectory(classes);
    }

    void fill(SourceTree sources, Build application, Map<String, byte[]> tests) throws IOException {
        copyCarried(Scope.PLATFORM, classes);
        copyResources(sources, "src/main/resources/", application.project(), classes);
        writeClasses(application.classes(), classes);
        copyCarried(Scope.NET, testClasses);
        copyResources(sources, "src/test/resources/", application.project(), testClasses);
        writeClasses(tests, testClasses);
    }

    @Override
    public void close() {
        delete(home.toFile());
    }

    private static void copyCarried(Scope scope, Path folder) throws IOException {
        for (Libraries.Entry entry : Libraries.ofTheCoach().entries(scope::has)) {
            write(folder.resolve(entry.path()), entry.bytes());
        }
    }

    private static void copyResources(SourceTree sources, String from, Project project, Path folder)
            throws IOException {
        if (project.root().isPresent()) {
            copyHidden(project.root().get().resolve(from), folder);
        }
        for (Map.Entry<String, String> file : sources.files().entrySet()) {
            if (file.getKey().startsWith(from)) {
                write(
                        folder.resolve(file.getKey().substring(from.length())),
                        SourceFiles.bytesBehind(file.getKey(), file.getValue(), project)
                                .orElseGet(() -> file.getValue().getBytes(UTF_8)));
            }
        }
    }

    /** A source tree leaves out files such as {@code .env}, and Maven does not. */
    private static void copyHidden(Path from, Path folder) throws IOException {
        if (Files.isDirectory(from)) {
            try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (String.valueOf(file.getFileName()).startsWith(".")) {
                        write(folder.resolve(from.relativize(file)), Files.readAllBytes(file));
                    }
                }
            }
        }
    }

    private static void writeClasses(Map<String, byte[]> compiled, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> type : compiled.entrySet()) {
            write(folder.resolve(type.getKey().replace('.', '/') + ".class"), type.getValue());
        }
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        if (!file.toFile().getParentFile().isDirectory()) {
            Files.createDirectories(file.getParent());
        }
        Files.write(file, bytes);
    }

    /** A coach that was killed has left its folders behind. */
    private static void sweep(Path parent) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
            for (Path entry : entries) {
                String owner = String.valueOf(entry.getFileName()).split("-", 2)[0];
                if (owner.matches("\\d{1,18}")
                        && ProcessHandle.of(Long.parseLong(owner)).isEmpty()) {
                    delete(entry.toFile());
                }
            }
        }
    }

    /** What cannot be deleted now is swept away later. */
    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(ClassFolders::delete);
        }
        file.delete();
    }
}
