package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static loginkata.coach.workspace.PomElements.childrenOf;
import static loginkata.coach.workspace.PomElements.content;
import static loginkata.coach.workspace.PomElements.keyOf;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Makes our changes to the pom in a learner's copy of it. It goes by elements, since a merge of lines fails once an IDE
 * has formatted the file. Where both have changed one value, the learner's stays.
 */
final class PomMerge {
    private static final Pattern OUR_INDENT = Pattern.compile("\\n((?:  )+)");

    private final Document document;
    private final Consumer<String> notes;
    private final String indent;

    private PomMerge(Element project, Consumer<String> notes) {
        this.document = project.getOwnerDocument();
        this.notes = notes;
        indent = project.getFirstChild() instanceof Text blank ? blank.getData().replaceFirst("(?s).*\\n", "") : "";
    }

    static byte[] merge(String before, String now, byte[] learners, Consumer<String> notes) throws IOException {
        var pom = new PomFile(learners);
        new PomMerge(pom.project(), notes).children(pom.project(), topOf(before), topOf(now));
        return pom.bytes();
    }

    private static Map<String, Element> topOf(String pom) throws IOException {
        return childrenOf(new PomFile(pom.getBytes(UTF_8)).project());
    }

    private void children(Element parent, Map<String, Element> before, Map<String, Element> now) {
        Map<String, Element> present = childrenOf(parent);
        Element previous = null;
        for (Map.Entry<String, Element> child : now.entrySet()) {
            Element theirs = present.get(child.getKey());
            Element old = before.get(child.getKey());
            if (theirs != null) {
                change(theirs, old, child.getValue());
                previous = theirs;
            } else if (old == null) {
                previous = insert(parent, previous, child.getValue());
            }
        }
        before.forEach((key, old) -> {
            if (!now.containsKey(key) && present.containsKey(key)) {
                drop(present.get(key), old);
            }
        });
    }

    private void change(Element theirs, @Nullable Element old, Element ours) {
        if (!childrenOf(ours).isEmpty()) {
            children(theirs, old == null ? Map.of() : childrenOf(old), childrenOf(ours));
        } else if (old != null && content(theirs).equals(content(old))) {
            if (!content(theirs).equals(content(ours))) {
                theirs.setTextContent(ours.getTextContent());
            }
        } else if (!content(theirs).equals(content(ours))
                && (old == null || !content(old).equals(content(ours)))) {
            notes.accept("In pom.xml, your own <" + keyOf(theirs) + "> stays. Ours is now: " + content(ours));
        }
    }

    private void drop(Element theirs, Element old) {
        if (content(theirs).equals(content(old))) {
            if (theirs.getPreviousSibling() instanceof Text blank) {
                theirs.getParentNode().removeChild(blank);
            }
            theirs.getParentNode().removeChild(theirs);
        } else if (keyOf(theirs).equals(theirs.getTagName()) && !childrenOf(old).isEmpty()) {
            children(theirs, childrenOf(old), Map.of());
        } else {
            notes.accept("In pom.xml, your own <" + keyOf(theirs) + "> stays. Ours no longer has it.");
        }
    }

    /** With the comment above it. */
    private Element insert(Element parent, @Nullable Element previous, Element ours) {
        Node next = previous == null ? parent.getFirstChild() : previous.getNextSibling();
        Node first = ours;
        while (first.getPreviousSibling() instanceof Text || first.getPreviousSibling() instanceof Comment) {
            first = first.getPreviousSibling();
        }
        for (Node node = first; !node.isSameNode(ours); node = node.getNextSibling()) {
            parent.insertBefore(indented(document.importNode(node, true)), next);
        }
        return (Element) parent.insertBefore(indented(document.importNode(ours, true)), next);
    }

    private Node indented(Node node) {
        if (node instanceof Text blank && blank.getData().isBlank()) {
            blank.setData(OUR_INDENT
                    .matcher(blank.getData())
                    .replaceAll(line -> "\n" + indent.repeat(line.group(1).length() / 2)));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            indented(child);
        }
        return node;
    }
}
