package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.Test;

class MutationProof {
    @Test
    void legacy() throws Exception {
        prove("legacy");
    }

    @Test
    void refactored() throws Exception {
        prove("refactored");
    }

    private static void prove(String application) throws Exception {
        Series series = Series.bundled();
        SourceTree tree = series.treeAt(series.position(application).orElseThrow());

        List<Mutant> mutants = new Pit(Plant.in(tree), Path.of("target", "mutation", application)).mutants();

        var score = new Score(mutants);
        System.out.println(application + ": " + score);
        assertThat(score.faults(Survivors.listedFor(application))).isEmpty();
    }
}
