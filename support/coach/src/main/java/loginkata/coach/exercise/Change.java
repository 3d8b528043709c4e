package loginkata.coach.exercise;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;

/** A paragraph of an exercise's {@code planted.txt}: a line such as {@code fault: Its title}, and then its edits. */
record Change(Kind kind, String title, List<Edit> edits) {
    enum Kind {
        FAULT,
        HARMLESS,
        /** Made in every copy that the tests run on. */
        ALWAYS
    }

    static List<Change> listIn(String text) {
        return Stream.of(text.split("\n\\s*\n"))
                .filter(paragraph -> !paragraph.startsWith("#"))
                .map(Change::parse)
                .toList();
    }

    SourceTree applyTo(SourceTree code) {
        SourceTree changed = code;
        for (Edit edit : edits) {
            changed = edit.applyTo(changed);
        }
        return changed;
    }

    List<String> shown() {
        return edits.stream().flatMap(edit -> edit.shown().stream()).toList();
    }

    private static Change parse(String paragraph) {
        List<String> parts = List.of(paragraph.strip().split("\n(?=in |rename )"));
        if (parts.size() < 2 || !parts.get(0).matches("(fault|harmless|always): .+")) {
            throw mistake(paragraph, "one line that starts with fault:, harmless: or always:, and then an edit");
        }
        String[] heading = parts.get(0).split(": ", 2);
        return new Change(
                Kind.valueOf(heading[0].toUpperCase(Locale.ROOT)),
                heading[1],
                parts.stream().skip(1).map(Change::edit).toList());
    }

    private static Edit edit(String text) {
        List<String> lines = text.lines().toList();
        String[] words = lines.get(0).split(" ", -1);
        if (text.matches("rename \\w+ \\w+")) {
            return new Edit.Rename(words[1], words[2]);
        }
        if (text.matches("in [\\w/]+(\n[-+ ] .*)+")) {
            return new Edit.Replace(words[1], lines.subList(1, lines.size()));
        }
        throw mistake(text, "\"rename OLD NEW\", or \"in CLASS\" and lines that start with -, + or a space");
    }

    private static Problem mistake(String text, String expected) {
        return Problem.found("planted.txt should have " + expected + " here: "
                + text.lines().findFirst().orElse(""));
    }
}
