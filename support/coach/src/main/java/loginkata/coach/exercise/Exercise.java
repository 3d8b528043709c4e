package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import loginkata.coach.Problem;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;

/** An exercise is done when the workspace is green and its milestones and goals are met. It caches. */
public final class Exercise implements AutoCloseable {
    public static final String DEFAULT = "split";
    public static final String BRIEF = "EXERCISE.md";
    public static final String SOLUTION = "SOLUTION.md";

    private final Pages pages;
    private final Task task;

    private Exercise(String name, Function<Pages, Task> task) {
        this.pages = new Pages(name);
        this.task = task.apply(pages);
    }

    public static List<Exercise> all() {
        return List.of(
                new Exercise("read", pages -> new Reading()),
                new Exercise("pin", Pinning::new),
                new Exercise("golden-master", pages -> new Testing(pages, Lesson.GOLDEN_MASTER)),
                new Exercise("sprout-method", pages -> new Request(pages, Technique.SPROUT_METHOD)),
                new Exercise("sprout-class", pages -> new Request(pages, Technique.SPROUT_CLASS)),
                new Exercise("wrap-method", pages -> new Request(pages, Technique.WRAP_METHOD)),
                new Exercise("extract", pages -> new Refactoring("legacy", "decrypt")),
                new Exercise("mikado", pages -> new Refactoring("presence", "client-data")),
                new Exercise(DEFAULT, pages -> new Refactoring("legacy", "facade")),
                new Exercise("isolate", pages -> new Testing(pages, Lesson.ISOLATE)),
                new Exercise("guard", pages -> new Testing(pages, Lesson.GUARD)),
                new Exercise("retire", Retirement::new),
                new Exercise("fix-a-quirk", pages -> new Request(pages, Technique.ANY)));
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

    /** Whether there is more to it than its milestones. */
    public boolean hasGoals() {
        return !(task instanceof Refactoring);
    }

    /** All that is known at once. The goals take longer, and stand as unmet until they are judged. */
    public Progress progress(boolean asItBegan) {
        List<Goal> goals = hasGoals() ? List.of(new Goal(false, "Not judged yet")) : List.of();
        return new Progress(name(), milestones(), goals, asItBegan ? Optional.of(firstMove()) : Optional.empty());
    }

    /** Judges an application that compiled. The learner's code runs in other processes only. */
    public List<Goal> goals(Workspace workspace, Build application) {
        return task.goals(workspace, application);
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

    /** Ends the processes that judging has started. */
    @Override
    public void close() {
        task.close();
    }

    private static Map<String, String> files(SourceTree application, Map<String, String> scenarios) {
        Map<String, String> files = Skeleton.support();
        files.putAll(application.files());
        files.putAll(scenarios);
        return files;
    }
}
