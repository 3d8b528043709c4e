package loginkata.extract.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.extract.text.Source;

/** Java files nearby that are not compiled, such as tests. They are only searched for words, which errs on the safe side. */
public record Bystanders(List<Source> files) {
    public static Bystanders of(Project project, List<Source> compiled) throws IOException {
        Set<Path> known = compiled.stream().map(Source::path).collect(Collectors.toSet());
        List<Source> files = new ArrayList<>();
        for (Path file : Folders.javaFiles(List.of(project.surroundings()))) {
            if (!known.contains(file)
                    && Files.isReadable(file)
                    && !isBuildOutput(project.surroundings().relativize(file))) {
                files.add(Source.read(file, project.encoding()));
            }
        }
        return new Bystanders(files);
    }

    private static boolean isBuildOutput(Path file) {
        String path = "/" + file.toString().replace('\\', '/');
        int sources = path.indexOf("/src/");
        String above = sources < 0 ? path : path.substring(0, sources + 1);
        return above.contains("/target/") || above.startsWith("/build/");
    }

    public Stream<Source> mentioning(String word) {
        return files.stream().filter(file -> file.mentions(word));
    }

    public Bystanders inPackage(String name) {
        Pattern declaration =
                Pattern.compile("(?m)^\\s*package\\s+" + (name.isEmpty() ? "" : Pattern.quote(name) + "\\s*;"));
        return new Bystanders(files.stream()
                .filter(file -> declaration.matcher(file.text()).find() != name.isEmpty())
                .toList());
    }
}
