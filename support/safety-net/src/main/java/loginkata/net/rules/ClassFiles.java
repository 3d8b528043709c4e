package loginkata.net.rules;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Gets class files from a disk, and into ArchUnit. */
final class ClassFiles {
    private ClassFiles() {}

    static List<byte[]> read(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<byte[]> classFiles = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            for (Path file : files.filter(ClassFiles::isClassFile).toList()) {
                classFiles.add(Files.readAllBytes(file));
            }
        }
        return classFiles;
    }

    private static boolean isClassFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".class") && !name.startsWith(".");
    }

    /** ArchUnit imports only from files, so the bytes pass through a temporary folder. */
    static JavaClasses imported(Collection<byte[]> classFiles) throws IOException {
        Path folder = Files.createTempDirectory("kata-classes");
        List<Path> files = new ArrayList<>();
        try {
            for (byte[] classFile : classFiles) {
                Path file = folder.resolve(files.size() + ".class");
                files.add(file);
                Files.write(file, classFile);
            }
            return ArchConfiguration.withThreadLocalScope(configuration -> {
                // The rules need only the names of the JDK's and the platform's classes.
                configuration.setResolveMissingDependenciesFromClassPath(false);
                return new ClassFileImporter().importPath(folder);
            });
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
        }
    }
}
