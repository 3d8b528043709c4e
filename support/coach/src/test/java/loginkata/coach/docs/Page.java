package loginkata.coach.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown file, read as GitHub reads it. */
record Page(Path file, String source, Node document) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final Pattern HTML_LINK = Pattern.compile("\\b(?:href|src)=\"([^\"]*)\"");

    record Pointer(String text, String target) {}

    record Row(List<String> cells, List<Pointer> links) {
        String cell(int column) {
            return cells.get(column);
        }
    }

    static Page read(Path file) {
        try {
            String source = Files.readString(file);
            return new Page(file, source, PARSER.parse(source));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Pointer> links() {
        return linksIn(document);
    }

    /** What was meant as a link and is shown as text, such as a reference that has no definition. */
    List<String> failedLinks() {
        return all(Text.class, document)
                .map(Text::getLiteral)
                .filter(text -> text.contains("](") || text.contains("]["))
                .toList();
    }

    List<String> anchors() {
        IdGenerator ids = IdGenerator.builder().build();
        return all(Heading.class, document)
                .map(heading -> ids.generateId(textOf(heading)))
                .toList();
    }

    /** The table rows between this heading and the next, without the tables' heads. */
    List<Row> rowsUnder(String title) {
        Heading heading = all(Heading.class, document)
                .filter(candidate -> textOf(candidate).equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no heading " + title));
        return Stream.iterate(heading.getNext(), node -> node != null && !(node instanceof Heading), Node::getNext)
                .flatMap(block -> all(TableBody.class, block))
                .flatMap(body -> all(TableRow.class, body))
                .map(row -> new Row(children(row).map(Page::textOf).toList(), linksIn(row)))
                .toList();
    }

    private static List<Pointer> linksIn(Node root) {
        return all(Node.class, root).flatMap(Page::pointersOf).toList();
    }

    private static Stream<Pointer> pointersOf(Node node) {
        if (node instanceof Link link) {
            return Stream.of(new Pointer(textOf(link), link.getDestination()));
        }
        if (node instanceof Image image) {
            return Stream.of(new Pointer(textOf(image), image.getDestination()));
        }
        return HTML_LINK.matcher(htmlOf(node)).results().map(match -> new Pointer("", match.group(1)));
    }

    private static String htmlOf(Node node) {
        if (node instanceof HtmlBlock block) {
            return block.getLiteral();
        }
        return node instanceof HtmlInline inline ? inline.getLiteral() : "";
    }

    private static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return children(node).map(Page::textOf).collect(Collectors.joining());
    }

    private static <T> Stream<T> all(Class<T> type, Node root) {
        return Stream.concat(
                Stream.of(root).filter(type::isInstance).map(type::cast),
                children(root).flatMap(child -> all(type, child)));
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), node -> node != null, Node::getNext);
    }
}
