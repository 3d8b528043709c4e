package loginkata.coach.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Makes a {@link Project} of a folder's pom, with as little help from Maven as will do. */
final class ProjectReader {
    private static final byte[] OURS = bundled("pom.xml");

    /** The coach still carries the libraries of this one. */
    private static final String OF_THE_FIRST_RELEASE = "editions/1/pom.xml";

    /** For these, Surefire brings another runner than the coach has. */
    private static final Pattern OTHER_FRAMEWORK = Pattern.compile("(junit|testng)-\\d.*");

    private final Path root;

    ProjectReader(Path root) {
        this.root = root;
    }

    Project read() {
        try {
            byte[] xml = Files.readAllBytes(root.resolve(Project.POM));
            return Arrays.equals(xml, OURS) ? untouched() : edited(xml);
        } catch (NoSuchFileException e) {
            return refused(0, "It is missing. `./kata undo` brings it back.");
        } catch (SAXException e) {
            return refused(e instanceof SAXParseException place ? place.getLineNumber() : 0, "" + e.getMessage());
        } catch (MavenAnswer.Refusal e) {
            return refused(0, "Maven cannot use it. Mend it, or check the network.\n" + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Project untouched() {
        return project(String.valueOf(Project.STANDARD.release()), UTF_8.name(), List.of(), List.of(), true);
    }

    private Project edited(byte[] xml) throws IOException, SAXException, MavenAnswer.Refusal {
        Pom pom = Pom.parse(xml);
        Pom ours = Pom.parse(OURS);
        Pom first = Pom.parse(bundled(OF_THE_FIRST_RELEASE));
        String release = pom.value(Pom.RELEASE).orElse("");
        String encoding = pom.value(Pom.ENCODING).orElse("");
        if (List.of(ours.checksum(), first.checksum()).contains(pom.checksum())
                && release.matches("\\d+")
                && encoding.matches("[\\w-]+")) {
            return project(release, encoding, List.of(), List.of(), true);
        }
        MavenAnswer answer = MavenAnswer.about(root, Checksum.of(pom.toString().getBytes(UTF_8)));
        boolean plain = List.of(ours.checksumOfBuild(), first.checksumOfBuild()).contains(pom.checksumOfBuild())
                && suitsOurRunner(answer.testPath(), ours);
        return project(answer.release(), answer.encoding(), answer.compilePath(), answer.testPath(), plain);
    }

    private static boolean suitsOurRunner(List<String> testPath, Pom ours) {
        List<String> jars = testPath.stream()
                .map(jar -> String.valueOf(Path.of(jar).getFileName()))
                .toList();
        String junit = ours.value("properties/junit.version=").orElseThrow();
        return jars.contains("junit-jupiter-engine-" + junit + ".jar")
                && jars.stream().noneMatch(OTHER_FRAMEWORK.asMatchPredicate());
    }

    private Project project(
            String release, String encoding, List<String> compilePath, List<String> testPath, boolean plain) {
        int lowest = Project.STANDARD.release();
        int jdk = Runtime.version().feature();
        int wanted = release.matches("\\d{1,9}") ? Integer.parseInt(release) : 0;
        if (wanted < lowest) {
            return refused(
                    0, "It asks for Java " + release + ".\nSet maven.compiler.release to " + lowest + " or more.");
        }
        if (wanted > jdk) {
            return refused(
                    0,
                    "It asks for Java " + wanted + ", and this JDK is " + jdk
                            + ".\nPoint JAVA_HOME at a newer JDK, or lower maven.compiler.release.");
        }
        if (!encoding.matches("\\w[\\w.:-]*") || !Charset.isSupported(encoding)) {
            return refused(0, "Java knows no encoding " + encoding + ".\nSet project.build.sourceEncoding to UTF-8.");
        }
        boolean switches = Files.exists(root.resolve(".mvn/maven.config"));
        return new Project(root.toString(), wanted, encoding, compilePath, testPath, plain && !switches, List.of());
    }

    private Project refused(int line, String why) {
        var error = new CompileError(Project.POM, Math.max(0, line), why);
        return new Project(root.toString(), 0, UTF_8.name(), List.of(), List.of(), true, List.of(error));
    }

    private static byte[] bundled(String path) {
        try (InputStream in = ProjectReader.class.getResourceAsStream("/content/skeleton/" + path)) {
            return Objects.requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
