package loginkata.extract;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many more seeds. {@code -Dextract.seed=N} starts somewhere else. */
class RandomClassesProof {
    @Test
    void a_cut_never_changes_what_the_program_does(@TempDir Path folder) throws Exception {
        RandomClassesTest.check(
                Integer.getInteger("extract.seed", 100), Integer.getInteger("extract.seeds", 200), folder);
    }
}
