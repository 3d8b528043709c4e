package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinningProof {
    @Test
    void a_learner_who_gets_on_elsewhere_is_shown_another_branch_and_another_trap(@TempDir Path folder) {
        List<String> branches = new ArrayList<>();
        List<String> traps = new ArrayList<>();
        try (var attempt = new Attempt("pin", folder)) {
            for (String command :
                    List.of("login eve", "login cem", "sweep", "admin unlock ada", "login gus version 1.4")) {
                attempt.write("scenarios/mine/" + branches.size() + ".scenario", "login ada\n" + command + "\n");
                List<Goal> goals = attempt.goals();
                branches.add(goals.get(1).text().lines().toList().get(1));
                traps.add(goals.get(2).text().lines().toList().get(1));
            }
        }

        assertThat(branches).doesNotHaveDuplicates().allMatch(line -> line.contains(" branches: "));
        assertThat(traps).doesNotHaveDuplicates().allMatch(line -> line.startsWith("Slips through: "));
    }
}
