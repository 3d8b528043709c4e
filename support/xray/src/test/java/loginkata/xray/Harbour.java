package loginkata.xray;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** A class merged from four known parts, with a logger and a constructor that touch them all. */
public final class Harbour {
    public static final List<String> PARTS = List.of("tides", "berths", "invoices", "radio");

    private static final String GLUE = """
            private final java.util.logging.Logger log;
            Harbour(java.util.logging.Logger log) {
                this.log = log;
                chartDatum = berthCount = taxPercent = channel = 1;
            }
            """;

    private Harbour() {}

    /** Fields first, then the methods part by part. */
    public static String tidy() {
        List<String> members = allMembers();
        members.sort(Comparator.comparing(member -> member.strip().endsWith("}")));
        return source(GLUE, members);
    }

    public static String shuffled(long seed) {
        List<String> members = allMembers();
        Collections.shuffle(members, new Random(seed));
        return source(GLUE, members);
    }

    public static List<String> namesIn(String part) {
        return Sources.names(Sources.model(source("", members(part))).members());
    }

    private static List<String> allMembers() {
        return new ArrayList<>(
                PARTS.stream().flatMap(part -> members(part).stream()).toList());
    }

    private static String source(String glue, List<String> members) {
        return "import java.util.*;\nclass Harbour {\n" + glue + String.join("\n", members) + "\n}";
    }

    private static List<String> members(String part) {
        try (InputStream text = Harbour.class.getResourceAsStream("parts/" + part + ".txt")) {
            return List.of(new String(text.readAllBytes(), UTF_8).split("\\R\\R"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
