package loginkata.coach.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Tells which elements of two poms stand for the same thing, and whether they say the same. */
final class PomElements {
    private static final List<String> IDENTIFIERS = List.of("artifactId", "id", "directory");

    private PomElements() {}

    static Map<String, Element> childrenOf(Element parent) {
        var children = new LinkedHashMap<String, Element>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.putIfAbsent(keyOf(child), child);
            }
        }
        return children;
    }

    /** A dependency goes by its artifact, and an {@code arg} among {@code compilerArgs} by its text. */
    static String keyOf(Element element) {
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
    static String content(Element element) {
        Map<String, Element> children = childrenOf(element);
        return children.isEmpty()
                ? element.getTextContent().strip().replaceAll("\\s+", " ")
                : children.entrySet().stream()
                        .map(child -> child.getKey() + "=" + content(child.getValue()))
                        .sorted()
                        .toList()
                        .toString();
    }
}
