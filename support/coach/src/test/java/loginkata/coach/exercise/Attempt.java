package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.build.Javac;
import loginkata.coach.build.Project;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.workspace.Workspace;

/** A workspace of one exercise, with a judge that stays warm from one try to the next. */
final class Attempt implements AutoCloseable {
    static final String MAIN = "src/main/java/loginkata/shop/";
    static final String TESTS = "src/test/java/loginkata/shop/";

    private final Path folder;
    private final Exercise exercise;
    private final Workspace workspace;
    private final Javac javac = new Javac();

    Attempt(String name, Path folder) {
        this.folder = folder;
        exercise = Exercise.named(name);
        workspace = Workspace.create(folder, exercise.start());
    }

    Path folder() {
        return folder;
    }

    Attempt fromTheStart() {
        return from(exercise.start());
    }

    Attempt fromTheSolution() {
        return from(exercise.solution());
    }

    Attempt write(String path, String text) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(folder.resolve(path), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String path) {
        try {
            return Files.readString(folder.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Attempt replace(String path, String before, String after) {
        assertThat(read(path)).contains(before);
        return write(path, read(path).replace(before, after));
    }

    /** Adds {@code MyTest}, with one test that has this body. */
    Attempt withTest(String body) {
        return write(TESTS + "MyTest.java", """
                package loginkata.shop;

                import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
                import static org.assertj.core.api.Assertions.*;

                class MyTest {
                    @org.junit.jupiter.api.Test
                    void it() throws Exception {
                        %s
                    }
                }
                """.formatted(body));
    }

    /** Checks it as {@code kata save} would, which also runs its tests in the workspace. */
    Attempt thatIsGreen() {
        Report report = Checker.once(workspace);
        assertThat(report.green())
                .as("%s %s", report.behaviour(), report.tests())
                .isTrue();
        return this;
    }

    List<Goal> goals() {
        return exercise.goals(workspace, javac.compile(workspace.sources(), Project.at(folder)));
    }

    String openGoals() {
        return goals().stream().filter(goal -> !goal.met()).map(Goal::text).collect(Collectors.joining("\n"));
    }

    void delete(String path) {
        try (Stream<Path> paths = Files.walk(folder.resolve(path))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        exercise.close();
    }

    private Attempt from(Map<String, String> files) {
        List.of("src", "scenarios").forEach(this::delete);
        files.forEach(this::write);
        return this;
    }
}
