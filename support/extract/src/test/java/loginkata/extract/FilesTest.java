package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import loginkata.extract.text.Change;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Source;
import loginkata.extract.text.Transaction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the files look like afterwards, to the byte. */
class FilesTest {
    private static final String BEFORE = """
            /* Licence. */
            package shop;

            import java.util.ArrayList;
            import java.util.List;
            import java.util.Set;

            import static java.lang.Math.max;

            public class Shop
            {
            >/** What was sold, see {@link #name()}. */
            >private final List<Integer> prices = new ArrayList<>(); // in cents
            >private String name = "Café";

            >/** Counted in {@link #prices}. */
            >public String name()
            >{
            >>return name;
            >}

            >// never negative
            >int sell(int cents)
            >{
            >>prices.add(max(0, cents)); // déjà vu
            >>return prices.size();
            >}
            }
            """;

    private static final String OLD_CLASS = """
            /* Licence. */
            package shop;

            import java.util.Set;

            public class Shop
            {
            >private final Part part = new Part();
            >private String name = "Café";

            >/** Counted in {@link Part#prices}. */
            >public String name()
            >{
            >>return name;
            >}

            >int sell(int cents)
            >{
            >>return part.sell(cents);
            >}
            }
            """;

    private static final String NEW_CLASS = """
            /* Licence. */
            package shop;

            import java.util.ArrayList;
            import java.util.List;

            import static java.lang.Math.max;

            final class Part
            {
            >/** What was sold, see {@link Shop#name()}. */
            >private final List<Integer> prices = new ArrayList<>(); // in cents

            >// never negative
            >int sell(int cents)
            >{
            >>prices.add(max(0, cents)); // déjà vu
            >>return prices.size();
            >}
            }
            """;

    private Sample sample;
    private Path shop;
    private Path part;

    @BeforeEach
    void writeShop(@TempDir Path folder) throws IOException {
        sample = new Sample(
                folder,
                Map.of(
                        "shop/Shop.java",
                        BEFORE.replaceAll("(?m)(?<=^>{0,3})>", "  "),
                        "shop/Other.java",
                        "package shop;"));
        shop = sample.file("shop/Shop.java");
        part = sample.file("shop/Part.java");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false, LF, 2", "UTF-8, true, CRLF, tab", "ISO-8859-1, false, CRLF, 4", "UTF-16LE, true, CR, 3"})
    void both_files_are_saved_as_the_old_one_was(Charset charset, boolean marked, String lineEnd, String indent)
            throws IOException {
        Function<String, byte[]> saved = text -> ((marked ? "\uFEFF" : "")
                        + text.replaceAll(
                                        "(?m)(?<=^>{0,3})>",
                                        indent.equals("tab") ? "\t" : " ".repeat(Integer.parseInt(indent)))
                                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(charset);
        Files.write(shop, saved.apply(BEFORE));

        cut().apply();

        assertThat(new String(Files.readAllBytes(shop), charset))
                .isEqualTo(new String(saved.apply(OLD_CLASS), charset));
        assertThat(part).hasBinaryContent(saved.apply(NEW_CLASS));
    }

    @ParameterizedTest
    @CsvSource({"Shop.java, changed meanwhile", "Other.java, changed meanwhile", "Part.java, is in the way"})
    void nothing_is_written_after_somebody_else_has_saved(String name, String message) throws IOException {
        Outcome outcome = cut();
        Files.writeString(shop.resolveSibling(name), "// theirs");
        String theirs = sample.text();

        assertThatThrownBy(outcome::apply).isInstanceOf(Refusal.class).hasMessageContaining(message);
        assertThat(sample.text()).isEqualTo(theirs);
    }

    @Test
    void a_failure_on_the_second_file_takes_back_the_first() throws IOException {
        String original = sample.text();
        Outcome outcome = cut();
        Files.createDirectories(part.resolveSibling(".Part.java.extract/in-the-way"));

        assertThatThrownBy(outcome::apply).isInstanceOf(IOException.class);
        assertThat(sample.text()).isEqualTo(original);
    }

    @Test
    void a_name_that_the_encoding_cannot_hold_is_refused() throws IOException {
        Files.writeString(
                shop, "package shop; class Shop { String name() { return \"Café\"; } }", StandardCharsets.ISO_8859_1);
        Source before = Source.read(shop, StandardCharsets.UTF_8);
        var change = new Change(Optional.of(before), before.with(before.text() + " class Λ {}"));

        assertThatThrownBy(() -> Transaction.commit(List.of(change), List.of())).hasMessageContaining("lacks a letter");
        assertThat(shop).hasBinaryContent(before.bytes());
    }

    private Outcome cut() throws IOException {
        return sample.extract(sample.request("shop/Shop.java", "prices,sell"));
    }
}
