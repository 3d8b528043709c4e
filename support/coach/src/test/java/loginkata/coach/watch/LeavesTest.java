package loginkata.coach.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.check.Learner;
import loginkata.coach.exercise.Exercise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeavesTest {
    @Test
    void the_first_ready_leaf_is_named_once_the_learner_has_written_one(@TempDir Path folder) {
        var learner = new Learner(folder);
        var leaves = new Leaves(learner.workspace());
        String goal = "- [ ] " + Exercise.of(learner.workspace()).goal() + "\r\n";

        for (String nothing : new String[] {goal, "", "- [x] All done"}) {
            learner.write("mikado.md", nothing);
            assertThat(leaves.sentence()).isEmpty();
        }
        learner.write("mikado.md", "\uFEFF" + goal + "\t- [x] Pin it\r\n\t- [ ] Pass now\r\n\t- [ ] Throw\r\n");
        assertThat(leaves.sentence()).isEqualTo("Pass now (mikado.md:3) is ready, and 1 more.");
        learner.write("mikado.md", "- [x] Too early\n  - [ ] Open\n");
        assertThat(leaves.sentence()).contains("cannot be read", "./kata mikado mikado.md");
        learner.delete("mikado.md");
        assertThat(leaves.sentence()).isEmpty();
    }
}
