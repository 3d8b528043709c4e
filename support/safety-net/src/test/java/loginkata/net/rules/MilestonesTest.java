package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class MilestonesTest extends RuleFixture {
    @Test
    void every_rule_is_a_sentence_with_a_reason() {
        assertThat(Milestones.evaluate(design(SHOP)))
                .hasSize(8)
                .allSatisfy(verdict -> assertThat(verdict.rule()).matches("classes .*should .+, because .+"));
    }

    @Test
    void a_violation_names_member_file_and_first_line() {
        Shop shop = SHOP.addTo("LoginManager", "void open(Cipher it) {\nit.getIV();\nit.getAlgorithm();\n}");

        assertThat(Milestones.evaluate(design(shop)).get(0).violations())
                .singleElement()
                .hasToString("LoginManager.open uses Cipher (Shop.java:" + shop.lineOf("it.getIV") + ")");
    }

    @Test
    void no_class_at_all_is_refused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Design.in(folder.resolve("not-compiled")))
                .withMessageContaining("not-compiled holds no class");
        assertThatIllegalArgumentException().isThrownBy(() -> Design.of(List.of()));
    }

    @Test
    void the_platform_alone_is_no_application() {
        Shop platformOnly = new Shop("package loginkata.platform; class Part {}");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(platformOnly))
                .withMessageContaining("no class to judge");
    }
}
