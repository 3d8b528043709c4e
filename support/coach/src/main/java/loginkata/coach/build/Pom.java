package loginkata.coach.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What a {@code pom.xml} says, without its comments and its layout: one line for each value, with its path. */
record Pom(List<String> facts) {
    static final String RELEASE = "properties/maven.compiler.release=";
    static final String ENCODING = "properties/project.build.sourceEncoding=";

    /** These choose the libraries and the language, or only describe. Any other fact may change how Maven works. */
    private static final Pattern DECLARATIVE = Pattern.compile(
            "(groupId|artifactId|version|name|description|url|licenses|developers|scm"
                    + "|dependencies|dependencyManagement|repositories"
                    + "|properties/([^=]*[.-]version|maven\\.compiler\\.(release|source|target)"
                    + "|project\\.(build\\.source|reporting\\.output)Encoding))[/=].*|packaging=jar",
            Pattern.DOTALL);

    private static final int MAX_DEPTH = 100;

    static Pom parse(byte[] xml) throws SAXException, IOException {
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
            var parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            var facts = new ArrayList<String>();
            collect(parser.parse(new ByteArrayInputStream(xml)).getDocumentElement(), "", facts);
            return new Pom(List.copyOf(facts));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    Optional<String> value(String path) {
        return facts.stream()
                .filter(fact -> fact.startsWith(path))
                .map(fact -> fact.substring(path.length()))
                .reduce((earlier, later) -> later);
    }

    /** Equal for two poms that differ at most in their Java release and their encoding. */
    String checksum() {
        return checksum(facts.stream().filter(fact -> !fact.startsWith(RELEASE) && !fact.startsWith(ENCODING)));
    }

    /** Equal for two poms that run the same plugins in the same way. */
    String checksumOfBuild() {
        return checksum(facts.stream().filter(DECLARATIVE.asMatchPredicate().negate()));
    }

    private static String checksum(Stream<String> facts) {
        return Checksum.of(facts.collect(joining("\n")).getBytes(UTF_8));
    }

    private static void collect(Element parent, String path, List<String> facts) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                facts.add(path + child.getTagName() + "=" + ownText(child));
                collect(child, path + child.getTagName() + "/", facts);
            }
        }
    }

    private static String ownText(Element element) {
        var text = new StringBuilder();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node.getNodeType() == Node.TEXT_NODE || node.getNodeType() == Node.CDATA_SECTION_NODE) {
                text.append(node.getNodeValue());
            }
        }
        return text.toString().strip();
    }
}
