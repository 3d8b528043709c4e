package loginkata.coach.testrun;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged coach and real Maven each judge a copy of each workspace. {@code -Dvariant=REGEX} chooses some. */
@DisabledOnOs(OS.WINDOWS)
class AgreementProof {
    static Stream<Variant> variants() {
        return Stream.concat(Variant.greenOnes().stream(), Variant.redOnes().stream())
                .filter(variant -> variant.name().matches(System.getProperty("variant", ".*")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void the_coach_and_maven_agree(Variant variant, @TempDir Path folder) throws Exception {
        Desk forTheCoach = Desk.in(folder.resolve("for the coach, too"));
        Desk forMaven = Desk.in(folder.resolve("for Maven"));
        variant.edit().makeOn(forTheCoach);
        variant.edit().makeOn(forMaven);

        var testing = new FutureTask<>(() -> forMaven.shell().run("mvn --batch-mode --quiet test"));
        new Thread(testing).start();
        Run coach = forTheCoach.check();
        Run maven = testing.get();

        System.out.printf("%s: the coach exits with %d, Maven with %d%n", variant, coach.exitCode(), maven.exitCode());
        String both = "%s%nThe coach:%n%s%s%nMaven:%n%.3000s".formatted(variant, coach.out(), coach.err(), maven.out());
        assertThat(coach.exitCode()).as("%s", both).isEqualTo(maven.exitCode()).isEqualTo(variant.green() ? 0 : 1);
        assertThat(coach.out().replaceAll("\\s+", " ")).as("%s", both).contains(variant.says());
    }
}
