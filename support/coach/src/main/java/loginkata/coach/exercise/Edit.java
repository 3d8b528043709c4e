package loginkata.coach.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;

/** One part of a {@link Change}. It names no line number, so it still fits when the code around it moves. */
sealed interface Edit {
    SourceTree applyTo(SourceTree code);

    /** What the verdict shows of it. */
    List<String> shown();

    /** Gives a whole word another spelling, in every file and in every file's name. */
    record Rename(String from, String to) implements Edit {
        @Override
        public SourceTree applyTo(SourceTree code) {
            Pattern word = Pattern.compile("\\b" + Pattern.quote(from) + "\\b");
            var files = new TreeMap<String, String>();
            code.files()
                    .forEach((path, text) -> files.put(
                            word.matcher(path).replaceAll(to),
                            word.matcher(text).replaceAll(to)));
            if (files.equals(code.files())) {
                throw Problem.found("The exercise renames " + from + ", which its code does not have.");
            }
            return new SourceTree(files);
        }

        @Override
        public List<String> shown() {
            return List.of();
        }
    }

    /**
     * Replaces some lines, however they are indented. With nothing to find, it makes the file.
     *
     * @param type such as {@code storage/Database}
     * @param lines as in a diff: each starts with a minus, a plus or a space, and then a space
     */
    record Replace(String type, List<String> lines) implements Edit {
        @Override
        public SourceTree applyTo(SourceTree code) {
            String path = "src/main/java/loginkata/shop/" + type + ".java";
            var files = new TreeMap<>(code.files());
            List<String> text =
                    new ArrayList<>(files.getOrDefault(path, "").lines().toList());
            List<String> old = stripped(without('+'));
            int start = Collections.indexOfSubList(stripped(text), old);
            if (start < 0 || start != Collections.lastIndexOfSubList(stripped(text), old)) {
                throw Problem.found("The exercise changes these lines, which " + path + " must have once: " + old);
            }
            text.subList(start, start + old.size()).clear();
            text.addAll(start, without('-'));
            files.put(path, String.join("\n", text) + "\n");
            return new SourceTree(files);
        }

        @Override
        public List<String> shown() {
            List<String> shown = new ArrayList<>(List.of("in " + type + ".java"));
            shown.addAll(lines);
            return shown;
        }

        private List<String> without(char mark) {
            return lines.stream()
                    .filter(line -> line.charAt(0) != mark)
                    .map(line -> line.substring(2))
                    .toList();
        }

        private static List<String> stripped(List<String> lines) {
            return lines.stream().map(String::strip).toList();
        }
    }
}
