package loginkata.coach.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loginkata.coach.saves.Saves.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveMessageTest {
    private static final String SHOP = "class Shop { long now; void open() { sell(); } void sell() {} }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sell() {} | sell(long now) {}         |                               | Pass now to sell
            sell      | trade                     |                               | Rename sell to trade
            Shop      | Store                     |                               | Rename Shop to Store
            long now; | ''                        |                               | Remove now from Shop
            long now; | long now; void close() {} |                               | Add close to Shop
            sell();   | now = 1;                  |                               | Change open in Shop
            long now; | ''                        | class Clock { long now; }     | Extract Clock from Shop
            Shop      | Shop implements Door      | interface Door { void open(); } | Add the interface Door
            long now; | long now; /* seconds */   |                               | Change Shop.java
            """)
    void the_message_names_the_move(String old, String fresh, String newType, String message) {
        String after = SHOP.replace(old, fresh) + (newType == null ? "" : newType);

        assertThat(SaveMessage.of(List.of(new Edit("src/main/java/Shop.java", SHOP, after))))
                .isEqualTo(message);
    }

    @Test
    void a_member_that_changes_its_class_was_moved() {
        assertThat(SaveMessage.of(List.of(
                        new Edit("src/main/java/Shop.java", SHOP, SHOP.replace("void sell() {}", "")),
                        new Edit("src/main/java/Till.java", "class Till {}", "class Till { void sell() {} }"))))
                .isEqualTo("Move sell to Till");
    }

    @Test
    void a_leaf_that_was_ticked_comes_first() {
        String graph = "- [ ] Split it\n  - [x] Pin it\n  - [ ] Drop the clock\n";

        assertThat(SaveMessage.of(List.of(
                        new Edit("src/main/java/Shop.java", SHOP, SHOP.replace("long now;", "")),
                        new Edit("mikado.md", graph, graph.replace("[ ] Drop", "[x] Drop")))))
                .isEqualTo("Drop the clock");
    }

    @Test
    void text_that_cannot_be_parsed_still_gets_a_message() {
        assertThat(SaveMessage.of(List.of(
                        new Edit("mikado.md", "", "- [x] a\n  - [ ] b"), new Edit("src/main/java/A.java", "", "} ("))))
                .isEqualTo("Change mikado.md and A.java");
    }
}
