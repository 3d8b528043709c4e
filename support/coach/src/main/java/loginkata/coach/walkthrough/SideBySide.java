package loginkata.coach.walkthrough;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import loginkata.coach.series.FileChange;
import loginkata.coach.series.Hunk;
import loginkata.coach.series.Line;
import loginkata.coach.series.Line.Side;
import loginkata.coach.series.SourceTree;
import loginkata.coach.series.Twins;
import loginkata.coach.walkthrough.Syntax.Token;
import org.eclipse.jgit.diff.Edit;
import org.jspecify.annotations.Nullable;

/** The changes of one patch as rows of two cells, before and after. */
final class SideBySide {
    enum Fate {
        SAME,
        MOVED,
        EDITED,
        REMOVED,
        NEW,
        /** Not of this place: what the edited line beside it was, before it came from elsewhere. */
        ORIGIN
    }

    record Place(String file, int number) {}

    record Cell(Place place, Fate fate, @Nullable Place twin, List<Token> tokens) {}

    record Row(@Nullable Cell before, @Nullable Cell after) {}

    record File(String oldPath, String path, boolean created, boolean deleted, List<List<Row>> hunks) {}

    private record Version(Side side, String path) {}

    private final Map<Version, Syntax> syntaxes = new HashMap<>();
    private final Twins twins;

    private SideBySide(List<FileChange> files) {
        twins = new Twins(files);
        for (FileChange file : files) {
            syntaxes.put(new Version(Side.BEFORE, file.oldPath()), new Syntax(file.before()));
            syntaxes.put(new Version(Side.AFTER, file.path()), new Syntax(file.after()));
        }
    }

    static List<File> of(List<FileChange> files) {
        return files.stream().map(new SideBySide(files)::file).toList();
    }

    /** One file in full, with nothing changed. */
    static File whole(String path, SourceTree tree) {
        FileChange file = FileChange.none(path, tree);
        List<Row> rows =
                new SideBySide(List.of(file)).unchanged(file, 0, 0, file.after().size());
        return new File(path, path, false, false, List.of(rows));
    }

    private File file(FileChange file) {
        List<List<Row>> hunks =
                file.hunks().stream().map(hunk -> rows(file, hunk)).toList();
        return new File(
                file.oldPath(),
                file.path(),
                file.before().isEmpty(),
                file.after().isEmpty(),
                hunks);
    }

    private List<Row> rows(FileChange file, Hunk hunk) {
        var rows = new ArrayList<Row>();
        int before = hunk.span().getBeginA();
        int after = hunk.span().getBeginB();
        for (Edit edit : hunk.edits()) {
            rows.addAll(unchanged(file, before, after, edit.getBeginA() - before));
            rows.addAll(aligned(file.removedBy(edit), file.addedBy(edit)));
            before = edit.getEndA();
            after = edit.getEndB();
        }
        rows.addAll(unchanged(file, before, after, hunk.span().getEndA() - before));
        return rows;
    }

    private List<Row> unchanged(FileChange file, int before, int after, int count) {
        var rows = new ArrayList<Row>();
        for (int i = 0; i < count; i++) {
            rows.add(new Row(
                    cell(file.before().get(before + i), Fate.SAME),
                    cell(file.after().get(after + i), Fate.SAME)));
        }
        return rows;
    }

    /** Twins share a row, as far as the order of both sides allows. */
    private List<Row> aligned(List<Line> removed, List<Line> added) {
        var rows = new ArrayList<Row>();
        int left = 0;
        int right = 0;
        for (int i = 0; i < added.size(); i++) {
            int twin = twins.twinOf(added.get(i)).map(removed::indexOf).orElse(-1);
            if (twin >= left) {
                rows.addAll(zipped(removed.subList(left, twin), added.subList(right, i)));
                rows.add(new Row(changed(removed.get(twin)), changed(added.get(i))));
                left = twin + 1;
                right = i + 1;
            }
        }
        rows.addAll(zipped(removed.subList(left, removed.size()), added.subList(right, added.size())));
        return rows;
    }

    private List<Row> zipped(List<Line> removed, List<Line> added) {
        var rows = new ArrayList<Row>();
        for (int i = 0; i < Math.max(removed.size(), added.size()); i++) {
            Cell after = i < added.size() ? changed(added.get(i)) : null;
            rows.add(new Row(i < removed.size() ? changed(removed.get(i)) : originOf(added.get(i)), after));
        }
        return rows;
    }

    private @Nullable Cell originOf(Line added) {
        return twins.twinOf(added)
                .filter(origin -> !twins.isMoved(added))
                .map(origin -> new Cell(placeOf(origin), Fate.ORIGIN, null, marked(origin, added)))
                .orElse(null);
    }

    private Cell changed(Line line) {
        Optional<Line> twin = twins.twinOf(line);
        if (twin.isEmpty()) {
            return cell(line, line.side() == Side.BEFORE ? Fate.REMOVED : Fate.NEW);
        }
        return new Cell(
                placeOf(line),
                twins.isMoved(line) ? Fate.MOVED : Fate.EDITED,
                placeOf(twin.get()),
                marked(line, twin.get()));
    }

    private Cell cell(Line line, Fate fate) {
        return new Cell(placeOf(line), fate, null, Words.joined(tokensOf(line)));
    }

    private List<Token> marked(Line line, Line twin) {
        return Words.joined(Words.markedAgainst(tokensOf(line), tokensOf(twin)));
    }

    private List<Token> tokensOf(Line line) {
        return Objects.requireNonNull(syntaxes.get(new Version(line.side(), line.path())))
                .tokensOf(line);
    }

    private static Place placeOf(Line line) {
        return new Place(line.path().substring(line.path().lastIndexOf('/') + 1), line.number());
    }
}
