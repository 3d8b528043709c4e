package loginkata.coach.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import loginkata.coach.Problem;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final String FOLDER = "src/main/java/bakery/";

    private final Series series = Bakery.series();

    @Test
    void steps_delete_add_and_rename_files() {
        assertThat(series.treeAt(0).files()).containsOnlyKeys(FOLDER + "Bakery.java", FOLDER + "Unused.java");
        assertThat(series.treeAt(1).files()).containsOnlyKeys(FOLDER + "Bakery.java");
        assertThat(series.treeAt(2).files()).containsOnlyKeys(FOLDER + "Bakery.java", FOLDER + "Prices.java");
        assertThat(series.treeAt(3).files()).containsOnlyKeys(FOLDER + "Bakery.java", FOLDER + "PriceList.java");
        assertThat(series.treeAt(3).files().get(FOLDER + "PriceList.java"))
                .startsWith("package bakery;\n\nclass PriceList {\n    static int price")
                .endsWith("    }\n}\n");
    }

    @Test
    void patches_saved_with_crlf_give_the_same_steps() {
        var patches = Bakery.patches();
        patches.replaceAll((name, text) -> text.replace("\n", "\r\n"));

        var damaged = new Series(Bakery.legacy(), patches);

        assertThat(damaged.steps()).isEqualTo(series.steps());
        assertThat(damaged.treeAt(3)).isEqualTo(series.treeAt(3));
    }

    @Test
    void a_long_subject_with_an_accent_is_read_whole() {
        assertThat(series.step(3).subject())
                .isEqualTo("Rename Class: Prices becomes PriceList,"
                        + " as the café next door has always called the sheet on its wall");
    }

    @Test
    void the_body_is_read_as_labelled_reasons() {
        assertThat(series.step(2).reasons())
                .containsExactly(
                        new Reason("Smell", "Selling and pricing change for different reasons."),
                        new Reason("Why", "`price` uses no field, so it is a <leaf>."),
                        new Reason("Risk", "The discount rounds down."),
                        new Reason("IDE", "Refactor > Move Members."));
    }

    @Test
    void steps_belong_to_the_next_milestone_at_or_after_them() {
        assertThat(series.milestones()).containsExactly("prices", "names");
        assertThat(series.stepsTo("prices")).extracting(Step::number).containsExactly(1, 2);
        assertThat(series.stepsTo("names")).extracting(Step::number).containsExactly(3);
    }

    @Test
    void a_ref_is_an_end_a_number_or_a_milestone() {
        assertThat(series.position("legacy")).contains(0);
        assertThat(series.position("1")).contains(1);
        assertThat(series.position("prices")).contains(2);
        assertThat(series.position("refactored")).contains(3);
        assertThat(series.position("4")).isEmpty();
        assertThat(series.position("99999999999")).isEmpty();
        assertThat(series.position("bread")).isEmpty();
    }

    @Test
    void a_patch_that_does_not_fit_is_named_with_its_file() {
        var files = new TreeMap<>(Bakery.legacy().files());
        files.replaceAll((path, text) -> text.replace("320", "330"));
        var drifted = new Series(new SourceTree(files), Bakery.patches());

        assertThatThrownBy(() -> drifted.treeAt(2))
                .isInstanceOf(Problem.class)
                .hasMessageContainingAll("0002-Extract-Class-Prices.patch does not apply", "Bakery.java");
    }

    @Test
    void a_gap_in_the_numbers_is_refused() {
        var patches = Bakery.patches();
        patches.remove("0002-Extract-Class-Prices.patch");

        assertThatThrownBy(() -> new Series(Bakery.legacy(), patches)).hasMessageContaining("Expected step 2");
    }
}
