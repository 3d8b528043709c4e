package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.extract.text.Refusal;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each {@link Script} with other members and options than its own. {@code -Dextract.seed=N} chooses others again. */
class ProgramsProof {
    private static final int CUTS = Integer.getInteger("extract.cuts", 3);

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> anyCutLeavesTheBehaviour() throws IOException {
        return Script.all().stream().map(script -> dynamicTest(script.name(), () -> check(script)));
    }

    private void check(Script script) throws Exception {
        var random = new Random(
                Integer.getInteger("extract.seed", 1) * 7919L + script.name().hashCode());
        var original = new Sample(folder.resolve(script.name()), script.files());
        String before = original.run();
        List<String> members = original.members(script.request(original, "", Optional.empty(), false));
        for (int round = 0; round < CUTS; round++) {
            String sure = members.get(random.nextInt(members.size()));
            String chosen = members.stream()
                    .filter(member -> member.equals(sure) || random.nextInt(100) < 60)
                    .collect(Collectors.joining(","));
            var sample = new Sample(folder.resolve(round + script.name()), script.files());
            Optional<String> front = Optional.of("Role").filter(name -> random.nextInt(4) == 0);
            try {
                Outcome outcome = sample.extract(script.request(sample, chosen, front, random.nextInt(3) == 0));
                outcome.apply();
                assertThat(sample.run())
                        .as("%s%n%s", outcome.cuts(), sample.text())
                        .isEqualTo(before);
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith("Role would have no method");
            }
        }
    }
}
