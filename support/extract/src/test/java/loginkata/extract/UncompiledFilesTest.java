package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project's tests are not on the source path, but a cut must not break them. */
class UncompiledFilesTest {
    private static final String HELPERS = """
            class Helpers {
                static void show(Object thing) { if (thing != null) { System.out.println("}"); } }
                static int count(String label, Class<?> type) { return type.getDeclaredFields().length; }
                static int dump(Object thing) { return thing.getClass().getDeclaredFields().length; }
                static void findField(Class<?> type, String name) { pick(type.getDeclaredFields(), name); }
                static void api(Class<?> type) { for (var f : type.getDeclaredFields()) if (isPublic(f)) show(f); }
                static void open(Class<?> type) {
                    for (var f : type.getDeclaredFields()) if (!isPublic(f)) f.setAccessible(true);
                }
            }""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Shop.class.getDeclaredFields()",
                "shop.getClass().getDeclaredFields()",
                "Helpers.count(\"shop\", Shop.class)",
                "Helpers.open(Shop.class)",
                "Helpers.findField(Shop.class, someName)",
                "Helpers.dump(shop)",
                "Helpers.dump(new Shop())"
            })
    void a_field_stays_if_a_test_lists_the_fields(String call) throws IOException {
        assertThat(cutBeside(call).left())
                .singleElement()
                .extracting(left -> left.reason())
                .isEqualTo("Stop ShopTest.java from listing the fields of Shop by reflection.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Helpers.show(shop)",
                "Helpers.count(\"text\", String.class)",
                "Helpers.api(Shop.class)",
                "Helpers.findField(Shop.class, \"stock\")"
            })
    void it_moves_if_the_test_cannot_see_it_go(String call) throws IOException {
        assertThat(cutBeside(call).moved()).containsExactly("NAMES");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Fake extends Shop { int get() { return stock; } }",
                "Shop fake = new Shop() { int get() { return stock; } };",
                "class Fake extends Base { int get() { return stock; } }",
                "class Fake extends Shop { void restock() {} }"
            })
    void a_private_member_is_not_opened_if_a_subclass_in_a_test_would_inherit_it(String subclass) throws IOException {
        assertThat(cutBesideSubclass(subclass).left())
                .singleElement()
                .extracting(left -> left.reason(), STRING)
                .startsWith("Rename the private ")
                .contains("ShopTest.java");
    }

    @Test
    void it_is_opened_if_the_test_uses_the_name_outside_the_subclass() throws IOException {
        assertThat(cutBesideSubclass("class Fake extends Shop {} Shop shop = new Shop(); { stock++; }")
                        .left())
                .isEmpty();
    }

    @Test
    void such_a_field_is_lent_if_it_is_only_read_and_assigned() throws IOException {
        Sample sample = beside("class Fake extends Shop { int get() { return stock; } }");
        Report cut =
                sample.extract(sample.request("Shop.java", "reserve")).cuts().get(0);

        assertThat(cut.moved()).containsExactly("reserve()");
        assertThat(cut.opened()).isEmpty();
    }

    private Report cutBesideSubclass(String subclass) throws IOException {
        Sample sample = beside(subclass);
        return sample.extract(sample.request("Shop.java", "sell,price")).cuts().get(0);
    }

    private Sample beside(String subclass) throws IOException {
        return new Sample(
                folder,
                Map.of(
                        "Shop.java",
                        """
                        public class Shop {
                            private int stock;
                            private void restock() { stock = 9; }
                            void open() { restock(); }
                            void sell() { if (--stock == 0) restock(); }
                            void reserve() { stock = stock - 1; }
                            int price() { return 3; }
                        }""",
                        "../test/Base.java",
                        "class Base extends Shop {}",
                        "../test/ShopTest.java",
                        "class ShopTest { int stock; " + subclass + " }"));
    }

    private Report cutBeside(String call) throws IOException {
        var sample = new Sample(
                folder,
                Map.of(
                        "Shop.java",
                        "public class Shop { static final String[] NAMES = {}; int stock; }",
                        "../test/Helpers.java",
                        HELPERS,
                        "../test/ShopTest.java",
                        "class ShopTest { void test(Shop shop) { " + call + "; } }"));
        return sample.extract(sample.request("Shop.java", "NAMES")).cuts().get(0);
    }
}
