package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeTest {
    private static final String SHOP = "src/main/java/loginkata/shop/";
    private static final SourceTree CODE = SourceTree.ofSrc(
            Map.of("main/java/loginkata/shop/Till.java", "class Till {\n    int a;\n    int ab;\n}\n}\n"));

    @Test
    void lines_are_found_however_they_are_indented() {
        assertThat(changed("fault: x\nin Till\n  int a;\n- int ab;\n+ long b;"))
                .containsExactly(Map.entry(SHOP + "Till.java", "class Till {\nint a;\nlong b;\n}\n}\n"));
    }

    @Test
    void a_rename_takes_whole_words_and_the_name_of_the_file() {
        assertThat(changed("harmless: x\nrename Till Desk\nrename a c"))
                .containsExactly(Map.entry(SHOP + "Desk.java", "class Desk {\n    int c;\n    int ab;\n}\n}\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "'fault: x\nin Till\n- int z;', must have once",
        "'fault: x\nin Till\n- }', must have once",
        "'harmless: x\nrename z y', renames z",
        "'fault: x', and then an edit",
        "'fault: x\nin Till\nint a;', lines that start with"
    })
    void an_edit_that_does_not_fit_is_refused(String text, String reason) {
        assertThatThrownBy(() -> changed(text)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"golden-master, GOLDEN_MASTER", "isolate, ISOLATE", "guard, GUARD"})
    void every_planted_change_still_fits_its_code(String name, Lesson lesson) {
        var pages = new Pages(name);
        SourceTree code = new Testing(pages, lesson).startingCode();

        assertThat(pages.planted())
                .isNotEmpty()
                .allSatisfy(change -> assertThat(change.applyTo(code)).isNotEqualTo(code));
    }

    private static Map<String, String> changed(String text) {
        return Change.listIn(text).get(0).applyTo(CODE).files();
    }
}
