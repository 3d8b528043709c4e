package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;

/** An exercise is done when the workspace is green and every goal is met. Keep one while watching: it caches. */
public final class Exercise {
    public static final String DEFAULT = "split";
    public static final String BRIEF = "EXERCISE.md";
    public static final String SOLUTION = "SOLUTION.md";

    private final Pages pages;
    private final Task task;

    private Exercise(String name, Task task) {
        this.pages = new Pages(name);
        this.task = task;
    }

    public static List<Exercise> all() {
        return List.of(
                new Exercise("extract", new Refactoring("legacy", "decrypt")),
                new Exercise("mikado", new Refactoring("presence", "client-data")),
                new Exercise(DEFAULT, new Refactoring("legacy", "facade")));
    }

    public static Exercise named(String name) {
        List<Exercise> all = all();
        return all.stream()
                .filter(exercise -> exercise.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.usage("There is no exercise \"" + name + "\". Choose one of: "
                        + String.join(", ", all.stream().map(Exercise::name).toList()) + "."));
    }

    public static Exercise of(Workspace workspace) {
        return named(workspace.exercise().orElse(DEFAULT));
    }

    public String name() {
        return pages.exercise();
    }

    /** In one line. */
    public String goal() {
        return pages.goal();
    }

    public String firstMove() {
        return pages.firstMove();
    }

    public List<String> hints() {
        return pages.hints();
    }

    /** The ids of the milestones that it asks for. Some exercises ask for none. */
    public List<String> milestones() {
        return task.milestones();
    }

    /** Runs none of the learner's code. */
    public List<Goal> goals(Workspace workspace, Set<String> metMilestones) {
        return task.goals(workspace, metMilestones);
    }

    /** The files of a new workspace. */
    public SortedMap<String, String> start() {
        SortedMap<String, String> files = Skeleton.workspace(task.startingCode(), name());
        files.keySet().removeIf(path -> path.startsWith(Skeleton.SCENARIOS));
        files.putAll(task.startingScenarios());
        files.put(BRIEF, pages.brief());
        files.put("mikado.md", "- [ ] " + goal() + "\n");
        return files;
    }

    /** A version of the application, with the platform and the net as they were at the start. */
    public Map<String, String> at(SourceTree application) {
        return files(application, task.startingScenarios());
    }

    public Map<String, String> solution() {
        Map<String, String> files = files(task.solvedCode(), task.solvedScenarios());
        files.put(SOLUTION, pages.read("solution.md"));
        return files;
    }

    private static Map<String, String> files(SourceTree application, Map<String, String> scenarios) {
        Map<String, String> files = Skeleton.support();
        files.putAll(application.files());
        files.putAll(scenarios);
        return files;
    }
}
