package loginkata.coach.watch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import loginkata.coach.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookoutTest {
    @TempDir
    Path root;

    private Path source;
    private Lookout lookout;
    private boolean testing;

    @BeforeEach
    void begin() throws IOException {
        source = write("src/main/java/A.java", "class A {}");
        lookout = new Lookout(new Workspace(root), () -> testing);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/main/java/A.java",
                "src/test/java/new/B.java",
                "scenarios/a/b.scenario",
                "support/C.java",
                "pom.xml",
                "src/test/resources/a.csv"
            })
    void a_file_written_in_place_is_one_save(String path) throws IOException {
        write(path, "something new");

        assertThat(savesSeen()).isOne();
    }

    @Test
    void a_file_moved_over_the_old_one_is_one_save() throws IOException {
        Files.move(write("src/main/java/A.java___jb_tmp___", "class B {}"), source, ATOMIC_MOVE);

        assertThat(savesSeen()).isOne();
    }

    @Test
    void a_deleted_file_is_one_save() throws IOException {
        Files.delete(source);

        assertThat(savesSeen()).isOne();
    }

    @Test
    void a_save_that_keeps_size_and_time_is_seen() throws IOException {
        FileTime time = Files.getLastModifiedTime(source);
        Files.setLastModifiedTime(Files.writeString(source, "class B {}"), time);

        assertThat(savesSeen()).isOne();
    }

    @Test
    void a_file_that_came_and_went_during_a_check_still_brings_a_verdict() throws IOException {
        Path passing = write("src/main/java/B.java", "class B {}");
        assertThat(lookout.sourcesWereTouched()).isTrue();
        Files.delete(passing);

        assertThat(savesSeen()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "src/main/java/.A.java.swp",
                "src/main/java/A.java~",
                "src/#A.java#",
                "target/A.class",
                "src/test/java/ATest.a.received.txt",
                "mikado.md"
            })
    void litter_and_notes_are_no_save(String path) throws IOException {
        write(path, "x");

        assertThat(savesSeen()).isZero();
    }

    @Test
    void a_file_that_tests_write_anew_in_each_run_brings_one_more_check_and_no_loop() throws IOException {
        testing = true;

        assertThat(savesAfterWriting("src/test/resources/log.txt", "a", "ab", "abc"))
                .containsExactly(1L, 0L, 0L);
        assertThat(savesAfterWriting("src/test/java/ATest.a.approved.txt", "a", "ab"))
                .containsExactly(1L, 1L);

        testing = false;
        assertThat(savesAfterWriting("src/test/resources/log.txt", "b", "bc")).containsExactly(1L, 1L);
    }

    @Test
    void a_file_that_tests_write_as_it_was_is_no_save() throws IOException {
        assertThat(savesAfterWriting("src/test/resources/store", "a")).containsExactly(1L);
        testing = true;

        Files.setLastModifiedTime(root.resolve("src/test/resources/store"), FileTime.fromMillis(0));

        assertThat(savesSeen()).isZero();
    }

    private List<Long> savesAfterWriting(String path, String... texts) throws IOException {
        List<Long> saves = new ArrayList<>();
        for (String text : texts) {
            write(path, text);
            saves.add(savesSeen());
        }
        return saves;
    }

    private long savesSeen() {
        return IntStream.range(0, 110).filter(glance -> lookout.seesASave()).count();
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }
}
