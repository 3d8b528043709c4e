package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each file in {@code programs} is a small program that a careless move would break. It must behave the same after the
 * cut. Its first lines give the request, the members that must stay, and text that the result has or lacks.
 */
class ProgramsTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachProgramBehavesAsBefore() throws IOException {
        try (Stream<Path> programs = Files.list(Path.of("src/test/resources/programs"))) {
            return programs.sorted().toList().stream()
                    .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)));
        }
    }

    private void check(Path program) throws Exception {
        String[] parts = Files.readString(program).replace("\r\n", "\n").split("(?m)^--- ");
        Map<String, String> files = new LinkedHashMap<>();
        Stream.of(parts).skip(1).map(part -> part.split("\n", 2)).forEach(part -> files.put(part[0], part[1]));
        Function<String, List<String>> said = key -> parts[0].lines()
                .filter(line -> line.startsWith(key + ":"))
                .map(line -> line.substring(key.length() + 1).strip().replace("\\n", "\n"))
                .toList();
        var sample = new Sample(folder.resolve(program.getFileName()), files);
        String before = sample.run();

        Outcome outcome = sample.extract(new Request(
                sample.file(files.keySet().iterator().next()),
                said.apply("class").stream().findFirst(),
                new Selection.Members(said.apply("move").get(0)),
                Optional.of("Part"),
                said.apply("interface").stream().findFirst(),
                !said.apply("callers").isEmpty()));
        outcome.apply();

        Report report = outcome.cuts().get(0);
        String result = report + "\n" + sample.text();
        assertThat(sample.run()).as("%s: %s", program, result).isEqualTo(before);
        assertThat(report.left().stream().map(left -> left.member() + ": " + left.reason()))
                .as("%s: %s", program, result)
                .zipSatisfy(
                        said.apply("stays"),
                        (left, expected) -> assertThat(left).startsWith(expected));
        said.apply("has").forEach(text -> assertThat(result).as("%s", program).contains(text));
        said.apply("lacks").forEach(text -> assertThat(result).as("%s", program).doesNotContain(text));
    }
}
