package loginkata.coach.watch;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.AttributedString;

/** The room on a screen. An IDE's terminal often has a dozen rows. */
record Window(int columns, int rows) {
    private static final String CONTINUED = "      ";

    /** Where room is short, empty rows go first, then the end of the verdict, and last the note that was asked for. */
    List<String> fit(List<String> verdict, List<String> note, String footer) {
        List<String> top = folded(verdict);
        List<String> bottom = folded(note);
        int room = rows - 1;
        List<String> body = spaced(top, bottom);
        if (body.size() > room) {
            body = new ArrayList<>(top.stream()
                    .filter(row -> !row.isEmpty())
                    .limit(bottom.isEmpty() ? top.size() : Math.max(1, room - bottom.size()))
                    .toList());
            body.addAll(bottom);
        }
        if (body.size() > room) {
            body = new ArrayList<>(body.subList(0, room));
            if (room > 1) {
                body.set(room - 1, ".".repeat(Math.min(3, columns)));
            }
        }
        body.add(folded(List.of(footer)).get(0));
        return body;
    }

    private static List<String> spaced(List<String> top, List<String> bottom) {
        List<String> body = new ArrayList<>();
        for (List<String> part : List.of(top, bottom)) {
            body.addAll(part);
            if (!part.isEmpty()) {
                body.add("");
            }
        }
        return body;
    }

    private List<String> folded(List<String> lines) {
        List<String> folded = new ArrayList<>();
        for (String line : lines) {
            AttributedString rest = AttributedString.fromAnsi(line);
            String indent = "";
            while (indent.length() + rest.columnLength() > columns) {
                int end = Math.max(
                        1, rest.columnSubSequence(0, columns - indent.length()).length());
                int space = rest.toString().lastIndexOf(' ', end);
                boolean atSpace = space > end / 2;
                folded.add(indent + rest.subSequence(0, atSpace ? space : end).toAnsi());
                rest = rest.subSequence(atSpace ? space + 1 : end, rest.length());
                indent = columns > 4 * CONTINUED.length() ? CONTINUED : "";
            }
            folded.add(indent + rest.toAnsi());
        }
        return folded;
    }
}
