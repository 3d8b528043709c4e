package loginkata.net.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import loginkata.net.race.Outcome.Strand;
import loginkata.net.scenario.Visible;

/** The outcomes of a pair's two requests one after the other, as written and the other way round. */
record Orders(Pair pair, Outcome asWritten, Outcome reversed) {
    private static final int MOST_STRANDS = 2;
    private static final int MOST_LINES = 3;

    Orders withFreedoms() {
        return new Orders(pair, asWritten.withFreedoms(), reversed.withFreedoms());
    }

    boolean explain(Outcome outcome) {
        return outcome.isSameAs(asWritten)
                || outcome.isSameAs(reversed)
                || differences(outcome, asWritten).isEmpty()
                || differences(outcome, reversed).isEmpty();
    }

    /** The few lines that show best why neither order explains the outcome. */
    List<String> evidenceAgainst(Outcome outcome) {
        List<Strand> shown = tellingStrands(outcome);
        List<String> evidence = new ArrayList<>(section("What happened:", outcome, shown, outcome));
        if (shown.stream().allMatch(strand -> asWritten.lines(strand).equals(reversed.lines(strand)))) {
            evidence.addAll(section("Either order gives:", asWritten, shown, outcome));
        } else {
            evidence.addAll(section("With `" + pair.first().text() + "` first:", asWritten, shown, outcome));
            evidence.addAll(section("The other way round:", reversed, shown, outcome));
        }
        return evidence;
    }

    /** A strand that fits neither order is proof enough. Otherwise it takes one against each. */
    private List<Strand> tellingStrands(Outcome outcome) {
        List<Strand> notAsWritten = differences(outcome, asWritten);
        List<Strand> notReversed = differences(outcome, reversed);
        List<Strand> neither =
                notAsWritten.stream().filter(notReversed::contains).toList();
        return neither.isEmpty()
                ? List.of(notAsWritten.get(0), notReversed.get(0))
                : neither.subList(0, Math.min(neither.size(), MOST_STRANDS));
    }

    /** Notices, where they are a strand of their own, may follow the other order. */
    private List<Strand> differences(Outcome outcome, Outcome order) {
        SortedSet<Strand> all = new TreeSet<>(Strand.ORDER);
        Stream.of(outcome, asWritten, reversed).forEach(each -> all.addAll(each.strands()));
        return all.stream()
                .filter(strand -> !outcome.goesToAPassingClient(strand))
                .filter(strand -> (strand.kind() == Outcome.Kind.NOTICES
                                ? Stream.of(asWritten, reversed)
                                : Stream.of(order))
                        .noneMatch(allowed -> allowed.lines(strand).equals(outcome.lines(strand))))
                .toList();
    }

    private List<String> section(String heading, Outcome shown, List<Strand> strands, Outcome outcome) {
        List<String> section = new ArrayList<>(List.of(heading));
        for (Strand strand : strands) {
            List<String> lines = shown.lines(strand);
            int skipped = Math.max(0, firstDifference(outcome, strand) - MOST_LINES + 1);
            for (int i = skipped; i < Math.min(lines.size(), skipped + MOST_LINES); i++) {
                section.add(inColumns(strand, lines.get(i)));
            }
            if (lines.isEmpty()) {
                section.add(inColumns(strand, nothingIn(strand)));
            }
        }
        return section;
    }

    private int firstDifference(Outcome outcome, Strand strand) {
        Object[] lines = outcome.lines(strand).toArray();
        return Math.max(
                Arrays.mismatch(lines, asWritten.lines(strand).toArray()),
                Arrays.mismatch(lines, reversed.lines(strand).toArray()));
    }

    private static String inColumns(Strand strand, String line) {
        return Visible.line(String.format(Locale.ROOT, "  %-14s %s", strand.label(), line));
    }

    private static String nothingIn(Strand strand) {
        return switch (strand.kind()) {
            case REPLY, MESSAGES -> "(nothing)";
            case NOTICES, AUDIT ->
                strand.subject().isEmpty() ? "(nothing)" : "(nothing about " + strand.subject() + ")";
            case ONLINE -> "(no session of " + strand.subject() + ")";
            case ROW ->
                strand.subject().isEmpty() ? "(no connection left open)" : "(" + strand.subject() + "] unchanged)";
        };
    }
}
