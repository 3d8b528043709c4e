package loginkata.coach.extract;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.extract.DoesNotCompile;
import loginkata.extract.Extractor;
import loginkata.extract.Outcome;
import loginkata.extract.Request;
import loginkata.extract.project.Maven;
import loginkata.extract.project.Project;
import loginkata.extract.text.Refusal;
import picocli.CommandLine.Option;

/** Where the sources and libraries are: as the user says, or else as Maven does. */
final class BuildOptions {
    @Option(
            names = "--source-path",
            paramLabel = "PATHS",
            description = "The source folders, as for javac. Not needed with Maven.")
    private List<String> sourcePath = new ArrayList<>();

    @Option(
            names = "--classpath",
            paramLabel = "PATHS",
            description = "The libraries, as for javac. Not needed with Maven.")
    private List<String> classpath = new ArrayList<>();

    Outcome extract(Request request, Stages stages) throws IOException {
        List<Path> sources = paths(sourcePath);
        for (Path folder : sources) {
            if (!Files.isDirectory(folder)) {
                throw Problem.usage(
                        "There is no folder " + folder + ". Give --source-path the folders of Java source.");
            }
        }
        Optional<Maven> maven = Maven.around(request.file());
        try {
            if (maven.isPresent() && sourcePath.isEmpty() && classpath.isEmpty()) {
                return withMaven(maven.get(), request, stages);
            }
            try {
                return new Extractor(Project.of(request.file(), sources, paths(classpath)), stages).extract(request);
            } catch (DoesNotCompile failure) {
                if (maven.isEmpty() || !classpath.isEmpty() || !failure.lacksClasses()) {
                    throw failure;
                }
                stages.announce("Asking Maven for the libraries.");
                return new Extractor(
                                Project.of(
                                        request.file(),
                                        sources,
                                        maven.get().project(false).classpath()),
                                stages)
                        .extract(request);
            }
        } catch (DoesNotCompile failure) {
            throw new Refusal(failure.getMessage()
                    + (failure.lacksClasses()
                            ? "\nIf classes are missing, pass all source folders with --source-path and the libraries with --classpath."
                            : "\nMend them first. Syntax newer than Java "
                                    + Runtime.version().feature() + " needs a newer JDK in JAVA_HOME."));
        }
    }

    /** A build writes to {@code target}, so it is the last resort. */
    private static Outcome withMaven(Maven maven, Request request, Stages stages) throws IOException {
        stages.announce("Asking Maven for the libraries.");
        Project project;
        try {
            project = maven.project(false);
        } catch (Refusal siblingsMissing) {
            return new Extractor(built(maven, stages), stages).extract(request);
        }
        try {
            return new Extractor(project, stages).extract(request);
        } catch (DoesNotCompile failure) {
            if (!failure.lacksClasses()) {
                throw failure;
            }
            try {
                project = built(maven, stages);
            } catch (Refusal brokenBuild) {
                throw failure;
            }
            return new Extractor(project, stages).extract(request);
        }
    }

    private static Project built(Maven maven, Stages stages) throws IOException {
        stages.announce("Running mvn compile, for generated sources and other modules.");
        return maven.project(true);
    }

    private static List<Path> paths(List<String> options) {
        return options.stream()
                .flatMap(option -> Stream.of(option.split(File.pathSeparator)))
                .filter(entry -> !entry.isBlank())
                .map(entry -> Path.of(entry.strip()))
                .toList();
    }
}
