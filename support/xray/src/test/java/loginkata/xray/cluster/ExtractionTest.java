package loginkata.xray.cluster;

import static loginkata.xray.Sources.members;
import static loginkata.xray.Sources.model;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loginkata.xray.model.ClassModel;
import org.junit.jupiter.api.Test;

/** The published figures are only as good as this reading of a commit. */
class ExtractionTest {
    private final ClassModel before = model("""
            class Oven {
                int heat, door, unused;
                void warm() { heat++; }
                int read() { return heat; }
                void close() { door = 0; }
            }""");
    private final Extraction extraction = Extraction.between(before, model("""
            class Oven {
                Heater heater; int door;
                int read() { return heater.read(); }
                void close() { door = 0; }
            }"""), model("""
            class Heater {
                int heat, door;
                void warm() { heat++; }
                int read() { return heat; }
                void close() {}
            }"""));

    @Test
    void a_member_has_moved_if_it_left_or_delegates_but_not_if_it_was_deleted_or_copied() {
        assertThat(extraction.moved()).containsExactlyInAnyOrderElementsOf(members(before, "heat", "warm", "read"));
    }

    @Test
    void the_best_suggestion_counts() {
        assertThat(extraction.bestF1(List.of(members(before, "door", "close"), members(before, "heat"))))
                .isEqualTo(0.5);
    }
}
