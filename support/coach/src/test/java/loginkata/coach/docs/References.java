package loginkata.coach.docs;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.coach.docs.Page.Pointer;

/** Finds what a text refers to that does not exist. */
record References(int lastStep, List<String> scenarios, List<String> exercises) {
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern STEPS =
            Pattern.compile("(?i)\\b(?:steps?|goto)[\\s-]+(\\d+(?:(?:[-–]|,\\s+|,?\\s+(?:to|and|or)\\s+)\\d+)*)");
    private static final Pattern STEP_FILE = Pattern.compile("steps/0*(\\d+)-");
    private static final Pattern TOPIC_AND_NAME =
            Pattern.compile("(?:(?<=scenarios/)|(?<![\\w/-]))(?!scenarios/)([a-z]+)/([a-z0-9][\\w-]*)");
    private static final Pattern EXERCISE = Pattern.compile("--exercise[ =]([a-z][\\w-]*)");

    List<String> brokenIn(Page page) {
        return Stream.of(
                        page.links().stream()
                                .filter(link -> !arrives(link, page) || namesAnotherStep(link))
                                .map(link -> "link " + link.target()),
                        page.failedLinks().stream().map(text -> "no link: " + text),
                        unknownSteps(page.source()),
                        unknownScenarios(page.source()),
                        unknownExercises(page.source()))
                .flatMap(faults -> faults)
                .toList();
    }

    /** Two words around a slash are taken for a scenario if either is one's topic or name. */
    Stream<String> unknownScenarios(String text) {
        return TOPIC_AND_NAME
                .matcher(text)
                .results()
                .filter(match -> scenarios.stream()
                        .anyMatch(known ->
                                known.startsWith(match.group(1) + "/") || known.endsWith("/" + match.group(2))))
                .map(MatchResult::group)
                .filter(name -> !scenarios.contains(name))
                .map(name -> "scenario " + name);
    }

    private Stream<String> unknownSteps(String text) {
        return found(STEPS, text)
                .flatMap(numbers -> NUMBER.matcher(numbers).results().map(MatchResult::group))
                .filter(number -> Integer.parseInt(number) > lastStep)
                .map(number -> "step " + number);
    }

    private Stream<String> unknownExercises(String text) {
        return found(EXERCISE, text).filter(name -> !exercises.contains(name)).map(name -> "exercise " + name);
    }

    private static boolean arrives(Pointer link, Page from) {
        URI target = URI.create(link.target());
        if (target.isAbsolute()) {
            return true;
        }
        Path file = target.getPath().isEmpty() ? from.file() : from.file().resolveSibling(target.getPath());
        String anchor = target.getFragment();
        return Files.exists(file) && (anchor == null || anchorsOf(file).contains(anchor));
    }

    private static List<String> anchorsOf(Path file) {
        return file.toString().endsWith(".md") ? Page.read(file).anchors() : List.of();
    }

    private static boolean namesAnotherStep(Pointer link) {
        return link.text().matches("(?i)(step )?\\d+")
                && found(STEP_FILE, link.target())
                        .anyMatch(number -> !link.text().matches("\\D*" + number));
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }
}
