package loginkata.xray.scan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Recognises the folders that build tools fill. The name is not enough: a package may be called {@code build} too. */
final class BuildOutput {
    private static final Set<String> USUAL_NAMES = Set.of("target", "build", "out", "bin", "output");
    private static final Set<String> SURE_NAMES =
            Set.of("generated-sources", "generated-test-sources", "node_modules", "bazel-bin", "bazel-out");

    private static final List<String> SIGNS_OF_A_MODULE = List.of(
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            "settings.gradle",
            "settings.gradle.kts",
            "build.xml",
            "build.sbt",
            ".idea",
            ".classpath",
            "src/main");

    private BuildOutput() {}

    /** A module of its own is no output, whatever its name. */
    static boolean includes(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return SURE_NAMES.contains(name)
                || Files.isDirectory(folder.resolve("maven-status"))
                || (USUAL_NAMES.contains(name) && isModule(folder.resolveSibling(".")) && !isModule(folder));
    }

    private static boolean isModule(Path folder) {
        return SIGNS_OF_A_MODULE.stream().anyMatch(sign -> Files.exists(folder.resolve(sign)));
    }
}
