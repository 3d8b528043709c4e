package loginkata.coach.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import loginkata.coach.Problem;

/** The legacy code and the steps that lead away from it. Position 0 is the legacy code, N the code after step N. */
public final class Series {
    private final List<Step> steps = new ArrayList<>();
    private final List<SourceTree> trees = new ArrayList<>();

    /** The patches come by file name, and each name starts with the step's number in four digits. */
    public Series(SourceTree legacy, Map<String, String> patches) {
        trees.add(legacy);
        new TreeMap<>(patches).forEach((name, text) -> {
            int number = steps.size() + 1;
            if (!name.startsWith(String.format(Locale.ROOT, "%04d-", number))) {
                throw Problem.found("Expected step " + number + " but found " + name
                        + ". Empty the folder of steps and export them again.");
            }
            steps.add(new Step(number, Patch.parse(name, text)));
        });
    }

    public static Series bundled() {
        return new Series(SourceTree.ofSrc(Content.read("legacy/src")), Content.read("refactored/steps"));
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The number of the last step. */
    public int last() {
        return steps.size();
    }

    public Step step(int number) {
        if (number < 1 || number > last()) {
            throw noStep(String.valueOf(number));
        }
        return steps.get(number - 1);
    }

    public Step step(String typed) {
        if (!typed.matches("\\d{1,9}")) {
            throw noStep(typed);
        }
        return step(Integer.parseInt(typed));
    }

    private Problem noStep(String name) {
        return Problem.usage(
                "There is no step " + name + ". The steps go from 1 to " + last() + "; `./kata steps` lists them.");
    }

    /** Applies the patches up to there, once. */
    public synchronized SourceTree treeAt(int position) {
        while (trees.size() <= position) {
            trees.add(step(trees.size()).patch().applyTo(trees.get(trees.size() - 1)));
        }
        return trees.get(position);
    }

    /** The milestones' ids, in the order in which the steps meet them. */
    public List<String> milestones() {
        return steps.stream().flatMap(step -> step.milestones().stream()).toList();
    }

    /** The steps after the milestone before, up to the one that meets this milestone. */
    public List<Step> stepsTo(String milestone) {
        int end = position(milestone).orElseThrow();
        int start = end - 1;
        while (start > 0 && step(start).milestones().isEmpty()) {
            start--;
        }
        return List.copyOf(steps.subList(start, end));
    }

    /** Where {@code legacy}, {@code refactored}, a step number or a milestone id points; empty for anything else. */
    public Optional<Integer> position(String ref) {
        if (ref.equals("legacy")) {
            return Optional.of(0);
        }
        if (ref.equals("refactored")) {
            return Optional.of(last());
        }
        if (ref.matches("\\d{1,9}")) {
            return Optional.of(Integer.parseInt(ref)).filter(number -> number <= last());
        }
        return steps.stream()
                .filter(step -> step.milestones().contains(ref))
                .map(Step::number)
                .findFirst();
    }
}
