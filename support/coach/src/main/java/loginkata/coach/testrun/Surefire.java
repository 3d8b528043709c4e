package loginkata.coach.testrun;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import loginkata.coach.build.Build;
import loginkata.coach.build.Project;
import loginkata.coach.series.SourceTree;
import loginkata.coach.worker.Job;
import loginkata.coach.worker.Jvm;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;

/** What Maven's test plugin does by default, and the coach therefore does too. */
public final class Surefire {
    private static final Pattern TEST_CLASS = Pattern.compile("Test[^$]*|[^$]*(Test|Tests|TestCase)");
    private static final Pattern TEST_ANNOTATION = Pattern.compile("^\\s*@[\\w.]*Test\\b", Pattern.MULTILINE);
    private static final Pattern BASE_TYPE = Pattern.compile("\\b(abstract\\s+class|interface)\\s");
    private static final int HEAP_MEGABYTES = 512;

    private Surefire() {}

    /** The simple names of classes that hold tests, and that are not run because of their name. */
    public static List<String> passedOver(SourceTree sources) {
        List<String> names = new ArrayList<>();
        sources.testJava().forEach((path, text) -> {
            String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
            if (!runs(name)
                    && TEST_ANNOTATION.matcher(text).find()
                    && !BASE_TYPE.matcher(text).find()
                    && sources.testJava().values().stream().noneMatch(other -> other.contains("extends " + name))) {
                names.add(name);
            }
        });
        return names;
    }

    /** A nested class runs only as a part of the class around it. */
    private static boolean runs(String className) {
        return TEST_CLASS
                .matcher(className.substring(className.lastIndexOf('.') + 1))
                .matches();
    }

    static RunTests job(Build application, Map<String, byte[]> tests, boolean stopAtFirstFailure) {
        var learnersClasses = new HashSet<>(application.classes().keySet());
        learnersClasses.addAll(tests.keySet());
        List<String> selected =
                tests.keySet().stream().filter(Surefire::runs).sorted().toList();
        return new RunTests(selected, learnersClasses, stopAtFirstFailure);
    }

    static Jvm jvm(Project project, Path workingFolder, List<String> classFolders) throws IOException {
        var carried = new CarriedJars(project.root().orElse(workingFolder));
        List<String> classPath = new ArrayList<>(classFolders);
        classPath.addAll(project.hasOwnLibraries() ? project.testPath() : List.of(carried.libraries()));
        classPath.add(carried.runner());
        List<String> options = List.of(
                "-ea",
                "-Dbasedir=" + workingFolder,
                // For Mockito.
                "-XX:+EnableDynamicAgentLoading",
                "-Djdk.attach.allowAttachSelf=true");
        return new Jvm(workingFolder, classPath, HEAP_MEGABYTES, options);
    }

    static TestRun run(Job<TestRun> tests, Worker worker) {
        try {
            return worker.run(tests);
        } catch (Mishap mishap) {
            return TestRun.failed(mishap.step().isEmpty() ? "JUnit" : mishap.step(), mishap.what());
        }
    }
}
