package loginkata.coach.build;

import static loginkata.coach.build.HeadStartTest.hex;
import static org.assertj.core.api.Assertions.assertThat;

import loginkata.coach.series.Series;
import org.junit.jupiter.api.Test;

class HeadStartProof {
    @Test
    void each_step_gets_a_head_start_and_the_bytes_of_an_ordinary_compilation() {
        var javac = new Javac();
        Series series = Series.bundled();
        Build earlier = javac.compile(series.treeAt(0));
        for (int step = 1; step <= series.last(); step++) {
            Build ordinary = javac.compile(series.treeAt(step));
            javac.getReady(earlier);

            assertThat(javac.withHeadStart(series.treeAt(step), Project.STANDARD))
                    .as("step " + step)
                    .map(HeadStartTest::hex)
                    .contains(hex(ordinary.classes()));
            earlier = ordinary;
        }
    }
}
