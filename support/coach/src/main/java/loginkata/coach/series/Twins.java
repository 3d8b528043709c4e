package loginkata.coach.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import loginkata.coach.series.Line.Side;

/** Pairs the lines that a patch removes with those that it adds, across files: moved as they were, or edited. */
public final class Twins {
    /** Git's threshold for moved code. Less than this, such as {@code return null;}, matches by chance. */
    private static final int FEWEST_LETTERS = 20;

    private static final double LEAST_LIKENESS = 0.6;
    private static final Pattern WORD = Pattern.compile("\\w+");

    private record Place(Side side, String path, int number) {}

    private record Pair(Line removed, Line added) {
        boolean isSameCode() {
            return removed.code().equals(added.code());
        }
    }

    private record Likeness(Pair pair, double share) {}

    private final Map<Place, Line> changed = new HashMap<>();
    private final Map<Line, Line> twins = new HashMap<>();

    public Twins(List<FileChange> files) {
        List<Line> removed =
                files.stream().flatMap(file -> file.removed().stream()).toList();
        List<Line> added = files.stream().flatMap(file -> file.added().stream()).toList();
        removed.forEach(line -> changed.put(placeOf(line, 0), line));
        added.forEach(line -> changed.put(placeOf(line, 0), line));
        pairMovedBlocks(removed, added);
        pairEditedLines(removed, added);
    }

    public Optional<Line> twinOf(Line line) {
        return Optional.ofNullable(twins.get(line));
    }

    public boolean isMoved(Line line) {
        return twinOf(line).filter(twin -> twin.code().equals(line.code())).isPresent();
    }

    private void pairMovedBlocks(List<Line> removed, List<Line> added) {
        Map<String, List<Line>> removedByCode = removed.stream().collect(Collectors.groupingBy(Line::code));
        var blocks = new ArrayList<List<Pair>>();
        for (Line line : added) {
            for (Line origin : removedByCode.getOrDefault(line.code(), List.of())) {
                var first = new Pair(origin, line);
                if (sameCodeAt(first, -1).isEmpty()) {
                    blocks.add(blockFrom(first, 0, 1));
                }
            }
        }
        blocks.removeIf(block -> letters(block) < FEWEST_LETTERS);
        blocks.sort(Comparator.comparingLong(Twins::letters).reversed());
        blocks.forEach(block -> block.forEach(this::pair));
    }

    private void pairEditedLines(List<Line> removed, List<Line> added) {
        var candidates = new ArrayList<Likeness>();
        List<Line> origins = removed.stream().filter(this::isSingleCode).toList();
        List<Set<String>> originWords = origins.stream().map(Twins::words).toList();
        for (Line line : added.stream().filter(this::isSingleCode).toList()) {
            Set<String> words = words(line);
            for (int i = 0; i < origins.size(); i++) {
                var candidate = new Likeness(new Pair(origins.get(i), line), share(originWords.get(i), words));
                if (candidate.share() >= LEAST_LIKENESS && !candidate.pair().isSameCode()) {
                    candidates.add(candidate);
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Likeness::share).reversed());
        for (Likeness candidate : candidates) {
            Pair pair = candidate.pair();
            if (isSingleCode(pair.removed()) && isSingleCode(pair.added())) {
                pair(pair);
                // Short lines that travel with an edited one are no accident.
                blockFrom(pair, 1, 1).forEach(this::pair);
                blockFrom(pair, -1, -1).forEach(this::pair);
            }
        }
    }

    /** Imports are left out, because any two of them look alike. */
    private boolean isSingleCode(Line line) {
        return !twins.containsKey(line) && !line.code().startsWith("import ");
    }

    private void pair(Pair pair) {
        twins.putIfAbsent(pair.removed(), pair.added());
        twins.putIfAbsent(pair.added(), pair.removed());
    }

    private List<Pair> blockFrom(Pair anchor, int offset, int direction) {
        var block = new ArrayList<Pair>();
        Optional<Pair> next = sameCodeAt(anchor, offset);
        while (next.isPresent()) {
            block.add(next.get());
            next = sameCodeAt(next.get(), direction);
        }
        return block;
    }

    private Optional<Pair> sameCodeAt(Pair anchor, int offset) {
        Line removed = changed.get(placeOf(anchor.removed(), offset));
        Line added = changed.get(placeOf(anchor.added(), offset));
        return removed == null || added == null
                ? Optional.empty()
                : Optional.of(new Pair(removed, added)).filter(Pair::isSameCode);
    }

    private static Place placeOf(Line line, int offset) {
        return new Place(line.side(), line.path(), line.number() + offset);
    }

    private static long letters(List<Pair> block) {
        return block.stream()
                .flatMapToInt(pair -> pair.added().code().chars())
                .filter(Character::isLetterOrDigit)
                .count();
    }

    private static Set<String> words(Line line) {
        return WORD.matcher(line.text()).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** Dice's coefficient of two sets of words. */
    private static double share(Set<String> one, Set<String> other) {
        var common = new HashSet<>(one);
        common.retainAll(other);
        return common.isEmpty() ? 0 : 2.0 * common.size() / (one.size() + other.size());
    }
}
