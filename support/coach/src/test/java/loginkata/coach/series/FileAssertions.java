package loginkata.coach.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;

public final class FileAssertions {
    private FileAssertions() {}

    /** Shows the first file that differs, where comparing the maps would print every file twice. */
    public static void assertSameFiles(Map<String, String> actual, Map<String, String> expected) {
        assertThat(actual.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach((path, text) -> assertThat(actual.get(path)).as(path).isEqualTo(text));
    }
}
