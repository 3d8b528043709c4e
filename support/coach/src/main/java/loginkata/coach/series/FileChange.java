package loginkata.coach.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.series.Line.Side;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.patch.FileHeader;

/** What a patch does to one file. A new file has no lines before it, and a deleted one none after. */
public record FileChange(String oldPath, String path, List<Line> before, List<Line> after, List<Hunk> hunks) {
    static FileChange of(FileHeader file, SourceTree before, SourceTree after) {
        String oldPath = file.getOldPath().equals(DiffEntry.DEV_NULL) ? file.getNewPath() : file.getOldPath();
        String path = file.getNewPath().equals(DiffEntry.DEV_NULL) ? oldPath : file.getNewPath();
        List<Line> oldLines = lines(Side.BEFORE, oldPath, before);
        List<Line> newLines = lines(Side.AFTER, path, after);
        boolean whole = oldLines.isEmpty() || newLines.isEmpty();
        var all = new Edit(0, oldLines.size(), 0, newLines.size());
        List<Hunk> hunks = whole
                ? List.of(new Hunk(all, List.of(all)))
                : file.getHunks().stream().map(Hunk::of).toList();
        return new FileChange(oldPath, path, oldLines, newLines, hunks);
    }

    public static FileChange none(String path, SourceTree tree) {
        return new FileChange(path, path, lines(Side.BEFORE, path, tree), lines(Side.AFTER, path, tree), List.of());
    }

    private static List<Line> lines(Side side, String path, SourceTree tree) {
        var lines = new ArrayList<Line>();
        tree.files()
                .getOrDefault(path, "")
                .lines()
                .forEach(text -> lines.add(new Line(side, path, lines.size() + 1, text)));
        return List.copyOf(lines);
    }

    public List<Line> removedBy(Edit edit) {
        return before.subList(edit.getBeginA(), edit.getEndA());
    }

    public List<Line> addedBy(Edit edit) {
        return after.subList(edit.getBeginB(), edit.getEndB());
    }

    public List<Line> removed() {
        return edits().flatMap(edit -> removedBy(edit).stream()).toList();
    }

    public List<Line> added() {
        return edits().flatMap(edit -> addedBy(edit).stream()).toList();
    }

    private Stream<Edit> edits() {
        return hunks.stream().flatMap(hunk -> hunk.edits().stream());
    }
}
