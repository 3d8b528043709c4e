package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Objects;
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
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A pom that can be edited, and written again as its owner keeps it. */
final class PomFile {
    private static final Pattern START = Pattern.compile("(?s)(?:<!--.*?-->|<\\?.*?\\?>|[^<])*+<project\\b[^>]*>");

    private final byte[] original;
    private final Document document;

    PomFile(byte[] original) throws IOException {
        this.original = original;
        this.document = parse(original);
    }

    Element project() {
        return document.getDocumentElement();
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
    byte[] bytes() throws IOException {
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
