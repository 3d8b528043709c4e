package loginkata.extract.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.extract.text.Source;

/** What a {@code pom.xml} says in so many words. What it inherits is not seen here. */
record Pom(Path folder, String text) {
    private static final Pattern ENCODING =
            Pattern.compile("<(?:project\\.build\\.sourceEncoding|encoding)>\\s*(\\w[\\w-]*)\\s*<");

    static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve("pom.xml"));
    }

    static Pom in(Path folder) {
        try {
            String text = Source.read(folder.resolve("pom.xml"), StandardCharsets.UTF_8)
                    .text();
            return new Pom(folder, text.replaceAll("(?s)<!--.*?-->", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    boolean hasModule(Path module) {
        return folders(elements("module", text)).anyMatch(module::equals);
    }

    boolean mayHaveLibraries() {
        return text.contains("<dependency>") || text.contains("<parent>");
    }

    Optional<Charset> encoding() {
        return ENCODING.matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst();
    }

    List<Path> sources() throws IOException {
        return sourceFolders("src/main/java", "sourceDirectory", "add-source", "generated-sources");
    }

    List<Path> tests() throws IOException {
        return sourceFolders("src/test/java", "testSourceDirectory", "add-test-source", "generated-test-sources");
    }

    private List<Path> sourceFolders(String usual, String setting, String addingGoal, String generated)
            throws IOException {
        Stream<String> added = elements("execution", text)
                .filter(execution -> elements("goal", execution).anyMatch(addingGoal::equals))
                .flatMap(execution -> elements("source", execution));
        Stream<Path> declared = folders(
                Stream.concat(Stream.of(elements(setting, text).findFirst().orElse(usual)), added));
        return Stream.concat(declared, Folders.in(folder.resolve("target").resolve(generated)).stream())
                .filter(Files::isDirectory)
                .toList();
    }

    private Stream<Path> folders(Stream<String> names) {
        return names.map(name -> name.replaceAll("\\$\\{(project\\.)?basedir}", ".")
                        .replace("${project.build.directory}", "target"))
                .filter(name -> !name.contains("${"))
                .map(name -> folder.resolve(name).normalize());
    }

    private static Stream<String> elements(String name, String xml) {
        return Pattern.compile("(?s)<" + name + ">(.*?)</" + name + ">")
                .matcher(xml)
                .results()
                .map(found -> found.group(1).strip());
    }
}
