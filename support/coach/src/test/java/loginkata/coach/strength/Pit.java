package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import org.eclipse.jgit.util.FileUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs PIT on a source tree, against its approval tests and no other. The folder keeps PIT's log and its report. */
record Pit(SourceTree tree, Path folder) {
    List<Mutant> mutants() throws Exception {
        prepare();
        run();
        return report();
    }

    private void prepare() throws IOException {
        FileUtils.delete(folder.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING);
        var javac = new Javac();
        Build application = javac.compile(tree);
        Build withTests = javac.compileTests(tree, application);
        assertThat(application.errors()).isEmpty();
        assertThat(withTests.errors()).isEmpty();

        for (Map.Entry<String, byte[]> compiled : withTests.classes().entrySet()) {
            String root = application.classes().containsKey(compiled.getKey()) ? "classes/" : "test-classes/";
            Files.write(place(root + compiled.getKey().replace('.', '/') + ".class"), compiled.getValue());
        }
        for (Map.Entry<String, String> source : tree.mainJava().entrySet()) {
            Files.writeString(place(source.getKey()), source.getValue());
        }
    }

    private void run() throws IOException, InterruptedException {
        String classes = folder.toAbsolutePath().resolve("classes").toString();
        String tests = folder.toAbsolutePath().resolve("test-classes").toString();
        String classPath = String.join(File.pathSeparator, classes, tests, System.getProperty("java.class.path"));
        Path log = folder.resolve("pit.log");
        Process pit = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "org.pitest.mutationtest.commandline.MutationCoverageReport",
                        "--mutators=STRONGER",
                        "--mutableCodePaths=" + classes,
                        "--includeLaunchClasspath=true",
                        "--targetClasses=loginkata.shop.*",
                        "--targetTests=loginkata.shop.SafetyNetTest",
                        "--excludedGroups=races",
                        "--threads=1",
                        "--timeoutConst=60000",
                        "--jvmArgs=-XX:TieredStopAtLevel=1,-XX:+UseSerialGC",
                        "--sourceDirs=src/main/java",
                        "--inputEncoding=UTF-8",
                        "--outputEncoding=UTF-8",
                        "--outputFormats=XML,HTML",
                        "--reportDir=report")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(pit.waitFor(2, TimeUnit.HOURS))
                    .as("PIT ends; see %s", log)
                    .isTrue();
            assertThat(pit.exitValue()).as("PIT's exit code; see %s", log).isZero();
        } finally {
            pit.descendants().forEach(ProcessHandle::destroyForcibly);
            pit.destroyForcibly();
        }
    }

    private List<Mutant> report() throws Exception {
        NodeList mutations = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report/mutations.xml").toFile())
                .getElementsByTagName("mutation");
        List<Mutant> mutants = new ArrayList<>();
        for (int i = 0; i < mutations.getLength(); i++) {
            mutants.add(mutant((Element) mutations.item(i)));
        }
        return mutants;
    }

    private Mutant mutant(Element mutation) {
        String file = text(mutation, "sourceFile");
        String path = "src/main/java/"
                + text(mutation, "mutatedClass").replace('.', '/').replaceFirst("[^/]+$", "")
                + file;
        int line = Integer.parseInt(text(mutation, "lineNumber"));
        String code = tree.files().get(path).lines().toList().get(line - 1).strip();
        return new Mutant(file, code, text(mutation, "description"), mutation.getAttribute("status"));
    }

    private Path place(String path) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return file;
    }

    private static String text(Element parent, String child) {
        return parent.getElementsByTagName(child).item(0).getTextContent();
    }
}
