package loginkata.xray.split;

import static loginkata.xray.Sources.members;
import static loginkata.xray.Sources.model;
import static loginkata.xray.Sources.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import loginkata.xray.model.ClassModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private static final ClassModel LIBRARY = model(
            """
            class Library {
                static final int LIMIT = 5;
                int today, loanCount, fineTotal, shelves;
                Library() { loanCount = fineTotal = 0; }
                void openLoan() { loanCount = today + LIMIT; }
                void closeLoan() { loanCount--; chargeLateFine(); }
                void chargeLateFine() { fineTotal++; }
                void waiveLateFine() { fineTotal--; }
                void tick() { today++; closeLoan(); }
                static Library open() { return new Library(); }
            }""",
            "class Desk { void f(Library l) { l.openLoan(); l.closeLoan(); } }",
            "class Kiosk { void f() { Library.open().closeLoan(); } void g(Library l) { l.openLoan(); } }",
            "class Clock { void f(Library l) { l.tick(); } }");

    private final Cut loans = cut("Loan", "loanCount", "openLoan", "closeLoan");
    private final Cut fines = cut("Fine", "fineTotal", "chargeLateFine", "waiveLateFine");

    @Test
    void the_price_is_what_crosses_the_cut_without_constants_and_what_the_constructor_sets() {
        assertThat(names(loans.price().sharedFields())).containsExactly("today");
        assertThat(names(loans.price().calledBack())).containsExactly("chargeLateFine");
        assertThat(names(loans.price().entryPoints())).containsExactly("closeLoan");
    }

    @Test
    void the_evidence_can_be_checked_against_the_source() {
        assertThat(loans.evidence())
                .containsExactly(
                        "Of their calls and field uses, 2 of 4 stay among them.",
                        "No other method uses loanCount.",
                        "3 names say \"loan\".",
                        "The methods stand together, in lines 5 to 6.",
                        "They are all that Desk would need.");
    }

    @Test
    void a_name_comes_from_the_words_that_set_the_members_apart_and_is_given_once() {
        var names = new Names(LIBRARY);

        assertThat(names.next(fines.members())).isEqualTo("LateFine");
        assertThat(names.next(fines.members())).isEqualTo("LibraryFine");
    }

    @Test
    void no_name_is_that_of_a_type_in_the_project_or_in_the_jdk() {
        ClassModel model = model(
                "import far.PriceList; class ShopManager { int lateFine, priceList, timeZone; }", "class Latefine {}");
        var names = new Names(model);

        assertThat(model.members().stream().map(member -> names.next(List.of(member))))
                .containsExactly("ShopLateFine", "ShopPriceList", "ShopTimeZone");
    }

    @ParameterizedTest
    @CsvSource({
        "'int bsBuffer, bsLive, bsBufferSize;', ZipBuffer",
        "'void min() {} void max() {} void max(int n) {}', ZipMax",
        "'void setZip(Locale l, Charset c) {}', ZipLocaleCharset",
        "'static final int OK = 1; int getId() {\\n}', ZipId"
    })
    void abbreviations_and_vague_words_still_give_a_name(String members, String name) {
        ClassModel model = model("class ZipUtils {" + members.translateEscapes() + "}");

        assertThat(new Names(model).next(model.members())).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"AbstractShopManager, ShopTimer", "StandardService, ServiceTimer", "HtmlTreeBuilder, HtmlTreeTimer"})
    void a_single_word_gets_the_telling_part_of_the_old_name(String owner, String name) {
        ClassModel model = model("class " + owner + " { int timer; }");

        assertThat(new Names(model).next(model.members())).isEqualTo(name);
    }

    @Test
    void inherited_members_and_this_are_part_of_the_price_and_move_a_cut_back_in_the_plan() {
        ClassModel model = model("""
                class Parser extends Base {
                    void skip() { position++; advance(); }
                    void register(Bus bus) { bus.add(this); }
                    int twice(int n) { return 2 * n; }
                }""");
        List<Cut> cuts = model.members().stream()
                .map(member -> Cut.of(member.name(), List.of(member), model))
                .toList();

        assertThat(cuts.get(0).price().inherited()).containsExactly("position", "advance()");
        assertThat(names(cuts.get(1).price().usersOfThis())).containsExactly("register");
        assertThat(Plan.of(cuts, model).cuts()).map(Cut::name).containsExactly("twice", "register", "skip");
    }

    @Test
    void a_caller_of_dozens_of_methods_gets_no_interface_and_hides_no_other() {
        ClassModel model = model(
                "class Big {" + repeated("void m%d() {}", 20) + "}",
                "class Greedy { void f(Big b) {" + repeated("b.m%d();", 20) + "} }",
                "class Modest { void f(Big b) {" + repeated("b.m%d();", 11) + "} }");

        assertThat(Advice.of(model).interfaces()).map(Role::name).containsExactly("BigForModest");
    }

    @Test
    void members_with_no_word_in_common_are_named_for_their_long_method() {
        ClassModel model = model("class A { int ink; void fold() {} void buildCoverPage() {\n\n\n} }");

        assertThat(new Names(model).next(model.members())).isEqualTo("CoverPage");
    }

    @Test
    void the_plan_starts_with_the_cheapest_cut_and_moves_no_member_twice() {
        Cut alternative = cut("Other", "loanCount", "openLoan", "shelves");

        assertThat(Plan.of(List.of(loans, fines, alternative), LIBRARY).cuts()).containsExactly(fines, loans);
    }

    @Test
    void callers_that_use_the_same_instance_methods_share_an_interface_of_two_methods_or_more() {
        assertThat(Role.in(LIBRARY, new Names(LIBRARY)))
                .extracting(role -> names(role.methods()), Role::callers)
                .containsExactly(tuple(List.of("openLoan", "closeLoan"), List.of("Desk", "Kiosk")));
    }

    @Test
    void parameters_that_three_methods_take_are_a_value_object_unless_the_methods_are_overloads() {
        ClassModel canvas = model("""
                class Canvas {
                    void dot(int x, int y, int z) {}
                    void label(String text, int z, int y, int x) {}
                    void erase(int x, int y, int z) {}
                    void fill(int from, int to) {}
                    void fill(int from, int to, int step) {}
                    void fill(int from, int to, String colour) {}
                }""");

        assertThat(Clump.in(canvas))
                .extracting(clump -> clump.parameters().toString(), clump -> names(clump.methods()))
                .containsExactly(tuple("[int x, int y, int z]", List.of("dot", "label", "erase")));
    }

    private static String repeated(String template, int times) {
        return IntStream.range(0, times).mapToObj(template::formatted).collect(Collectors.joining());
    }

    private static Cut cut(String name, String... members) {
        return Cut.of(name, members(LIBRARY, members), LIBRARY);
    }
}
