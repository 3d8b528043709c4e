package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import loginkata.coach.Problem;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Makes our changes to the pom in a learner's copy of it. It goes by elements, since a merge of lines fails once an IDE
 * has formatted the file. Where both have changed one value, the learner's stays.
 */
final class PomMerge {
    private static final List<String> IDENTIFIERS = List.of("artifactId", "id", "directory");
    private static final Pattern START = Pattern.compile("(?s)(?:<!--.*?-->|<\\?.*?\\?>|[^<])*+<project\\b[^>]*>");
    private static final Pattern OUR_INDENT = Pattern.compile("\\n((?:  )+)");

    private final Document document;
    private final Consumer<String> notes;
    private final String indent;

    private PomMerge(Document document, Consumer<String> notes) {
        this.document = document;
        this.notes = notes;
        Node first = document.getDocumentElement().getFirstChild();
        indent = first instanceof Text blank ? blank.getData().replaceFirst("(?s).*\\n", "") : "";
    }

    static byte[] merge(String before, String now, byte[] learners, Consumer<String> notes) throws IOException {
        var merge = new PomMerge(parse(learners), notes);
        merge.children(
                merge.document.getDocumentElement(),
                childrenOf(parse(before.getBytes(UTF_8)).getDocumentElement()),
                childrenOf(parse(now.getBytes(UTF_8)).getDocumentElement()));
        return merge.write(learners);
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

    private static Map<String, Element> childrenOf(Element parent) {
        var children = new LinkedHashMap<String, Element>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.putIfAbsent(keyOf(child), child);
            }
        }
        return children;
    }

    /** A dependency goes by its artifact, and an {@code arg} among {@code compilerArgs} by its text. */
    private static String keyOf(Element element) {
        String name = element.getTagName();
        Map<String, Element> children = childrenOf(element);
        String list = element.getParentNode().getNodeName().toLowerCase(Locale.ROOT);
        if (!list.endsWith(name.toLowerCase(Locale.ROOT).replaceFirst("y$", "ie") + "s")) {
            return name;
        }
        return name + " "
                + content(IDENTIFIERS.stream()
                        .map(children::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(element));
    }

    /** Without layout, comments and order. */
    private static String content(Element element) {
        Map<String, Element> children = childrenOf(element);
        return children.isEmpty()
                ? element.getTextContent().strip().replaceAll("\\s+", " ")
                : children.entrySet().stream()
                        .map(child -> child.getKey() + "=" + content(child.getValue()))
                        .sorted()
                        .toList()
                        .toString();
    }

    private static Document parse(byte[] pom) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(pom));
        } catch (SAXParseException e) {
            throw unreadable("has a mistake in line " + e.getLineNumber() + " (" + e.getMessage() + ")");
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    /** What stands around the project's content, the encoding and the line ends stay as they were. */
    private byte[] write(byte[] original) throws IOException {
        String detected = document.getInputEncoding();
        Charset charset = Charset.forName(
                detected.startsWith("UTF-16")
                        ? detected
                        : Objects.requireNonNullElse(document.getXmlEncoding(), detected));
        String text = new String(original, charset);
        Matcher start = START.matcher(text);
        int end = text.lastIndexOf("</project");
        if (!start.lookingAt() || end < start.end()) {
            throw unreadable("has no <project>");
        }
        String project = serialised(charset);
        String inner = project.substring(project.indexOf('>') + 1, project.lastIndexOf("</"))
                .replaceAll("\\r?\\n", text.contains("\r\n") ? "\r\n" : "\n");
        return (start.group() + inner + text.substring(end)).getBytes(charset);
    }

    private String serialised(Charset charset) throws IOException {
        try {
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            transformer.setOutputProperty(OutputKeys.ENCODING, charset.contains(UTF_8) ? "UTF-8" : charset.name());
            var text = new StringWriter();
            transformer.transform(new DOMSource(document.getDocumentElement()), new StreamResult(text));
            return text.toString();
        } catch (TransformerException e) {
            throw new IOException(e);
        }
    }

    private static Problem unreadable(String why) {
        return Problem.usage("pom.xml " + why + ", so the workspace was not upgraded. Mend that, and try again.");
    }
}
