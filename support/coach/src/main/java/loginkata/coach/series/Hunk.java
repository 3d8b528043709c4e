package loginkata.coach.series;

import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.patch.HunkHeader;

/** Edits that lie close together. The span covers them and the unchanged lines around them. */
public record Hunk(Edit span, List<Edit> edits) {
    static Hunk of(HunkHeader hunk) {
        int oldBegin = hunk.getOldImage().getStartLine() - 1;
        int newBegin = hunk.getNewStartLine() - 1;
        var span = new Edit(
                oldBegin, oldBegin + hunk.getOldImage().getLineCount(), newBegin, newBegin + hunk.getNewLineCount());
        return new Hunk(span, hunk.toEditList());
    }

    String header() {
        return "@@ -" + range(span.getBeginA(), span.getLengthA()) + " +" + range(span.getBeginB(), span.getLengthB())
                + " @@";
    }

    private static String range(int begin, int length) {
        return (length == 0 ? begin : begin + 1) + "," + length;
    }
}
