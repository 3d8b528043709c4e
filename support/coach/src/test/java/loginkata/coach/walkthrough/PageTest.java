package loginkata.coach.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import loginkata.xray.model.Thresholds;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void text_in_the_story_stays_text() {
        String text = "</script><!-- /* include page.css */ $1 \\";

        String page = Page.of(new Story(text, Thresholds.PMD, List.of(), List.of(), List.of(), List.of()));

        String json = page.split("type=\"application/json\">", 2)[1].split("</script>", 2)[0];
        assertThat(JsonParser.parseString(json)
                        .getAsJsonObject()
                        .get("godClass")
                        .getAsString())
                .isEqualTo(text);
    }
}
