package loginkata.coach.mikado;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.coach.mikado.Document.Fence;
import loginkata.coach.mikado.Line.Kind;
import loginkata.coach.mikado.Outline.Item;

/** Decides where a file keeps its graph: among the prose, or else in code fences. Marks count for more than shape. */
final class GraphFinder {
    private static final String FORM =
            "Write the line \"- [ ] My goal\", and indent its prerequisites below it in the same form.";
    private static final Set<String> PLAIN_TEXT =
            Set.of("", "text", "txt", "plain", "plaintext", "none", "markdown", "md", "mikado", "todo", "tree");
    private static final Pattern MERMAID =
            Pattern.compile("(?:graph|flowchart)\\h++(?:T[DB]|BT|LR|RL)\\b|(?:flowchart|mindmap)$");
    private static final Pattern DOT =
            Pattern.compile("(?:strict\\h++)?+(?:digraph\\b|graph\\h*+(?:\\w++|\"[^\"]*+\")?+\\h*+\\{)");

    private final Faults faults;
    private final List<Line> outside;
    private final List<Fence> fences;

    private GraphFinder(Document document, Faults faults) {
        this.faults = faults;
        this.outside = document.outside();
        this.fences = document.fences();
    }

    static List<Item> itemsIn(String text, Faults faults) {
        if (text.indexOf('\0') >= 0) {
            throw faults.fatal("This is not plain text. Save it as UTF-8.");
        }
        List<Item> items = new GraphFinder(new Document(text), faults).items();
        if (items.isEmpty()) {
            throw faults.fatal("There is no graph in this file. " + FORM);
        }
        return items;
    }

    private List<Item> items() {
        if (outside.stream().noneMatch(line -> line.kind() == Kind.BOX)) {
            refuseDrawing(outside.stream());
        }
        List<List<Line>> marked = plainFences().filter(GraphFinder::hasMarks).toList();
        if (hasMarks(outside)) {
            marked.forEach(
                    fence -> faults.warn(
                            fence.get(0).number(),
                            "this code block is not read, because the file has a graph outside it. Remove the fence to add it."));
            return Outline.read(outside, faults);
        }
        if (!marked.isEmpty()) {
            return fromFences(marked);
        }
        refuseDrawing(fences.stream().flatMap(fence -> fence.lines().stream()));
        return isOutline(outside)
                ? Outline.read(outside, faults)
                : fromFences(plainFences().filter(GraphFinder::isOutline).toList());
    }

    private List<Item> fromFences(List<List<Line>> outlines) {
        outside.stream()
                .filter(line -> line.kind() == Kind.BULLET)
                .findFirst()
                .ifPresent(line -> faults.warn(line.number(), "only the code blocks are read, and not this list."));
        return outlines.stream()
                .flatMap(lines -> Outline.read(lines, faults).stream())
                .toList();
    }

    private Stream<List<Line>> plainFences() {
        return fences.stream()
                .filter(fence -> PLAIN_TEXT.contains(fence.language()))
                .map(Fence::lines)
                .filter(lines ->
                        lines.stream().noneMatch(line -> drawingStartedBy(line).isPresent()));
    }

    private void refuseDrawing(Stream<Line> lines) {
        lines.flatMap(line -> drawingStartedBy(line).stream()
                        .map(format -> faults.fatal(
                                line.number(),
                                "This is " + format
                                        + ", which is an output format: --out writes it, and nothing reads it. "
                                        + FORM)))
                .findFirst()
                .ifPresent(problem -> {
                    throw problem;
                });
    }

    private static Optional<String> drawingStartedBy(Line line) {
        if (MERMAID.matcher(line.text()).lookingAt()) {
            return Optional.of("Mermaid");
        }
        return DOT.matcher(line.text()).lookingAt() ? Optional.of("DOT") : Optional.empty();
    }

    private static boolean hasMarks(List<Line> lines) {
        return lines.stream().anyMatch(Line::isMarked);
    }

    /** Without marks, an outline differs from prose by its indentation, or by having no prose in it. */
    private static boolean isOutline(List<Line> all) {
        List<Line> lines = all.stream().filter(Line::isContent).toList();
        boolean nested = IntStream.range(1, lines.size())
                .anyMatch(at -> lines.get(at).indent() > lines.get(at - 1).indent());
        return nested || (!lines.isEmpty() && lines.stream().noneMatch(line -> line.kind() == Kind.TEXT));
    }
}
