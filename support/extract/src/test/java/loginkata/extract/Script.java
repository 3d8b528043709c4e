package loginkata.extract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A file in {@code programs}: a small program that a careless move would break. Its first lines give the request, the
 * members that must stay, and text that the result has or lacks.
 */
record Script(String name, String header, Map<String, String> files) {
    static List<Script> all() throws IOException {
        try (Stream<Path> programs = Files.list(Path.of("src/test/resources/programs"))) {
            List<Script> scripts = new ArrayList<>();
            for (Path program : programs.sorted().toList()) {
                String[] parts = Files.readString(program).replace("\r\n", "\n").split("(?m)^--- ");
                Map<String, String> files = new LinkedHashMap<>();
                Stream.of(parts).skip(1).map(part -> part.split("\n", 2)).forEach(part -> files.put(part[0], part[1]));
                scripts.add(new Script(program.getFileName().toString(), parts[0], files));
            }
            return scripts;
        }
    }

    List<String> said(String key) {
        return header.lines()
                .filter(line -> line.startsWith(key + ":"))
                .map(line -> line.substring(key.length() + 1).strip().replace("\\n", "\n"))
                .toList();
    }

    /** The class is in the first file. */
    Request request(Sample sample, String members, Optional<String> front, boolean callers) {
        return new Request(
                sample.file(files.keySet().iterator().next()),
                said("class").stream().findFirst(),
                new Selection.Members(members),
                Optional.of("Part"),
                front,
                callers);
    }
}
