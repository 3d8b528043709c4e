package loginkata.coach.testrun;

import com.tngtech.archunit.ArchConfiguration;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.coach.worker.Failures;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherExecutionRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tests in these classes, but not those that they inherit from the net, whose verdict is already in. */
record RunTests(List<String> classNames, Set<String> learnersClasses, boolean stopAtFirstFailure)
        implements Job<TestRun> {
    /** The first mock takes seconds on a slow machine. */
    private static final Duration ALLOWANCE = Duration.ofSeconds(20);

    private static final String NET = "loginkata.net.junit";

    @Override
    public TestRun run(Host host) {
        Failures.lookIn(learnersClasses);
        // ArchUnit's engine has read its settings in an earlier run, or while the class folders were empty.
        ArchConfiguration.get().reset();
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(
                        classNames.stream().map(DiscoverySelectors::selectClass).toList())
                .filters((PostDiscoveryFilter) test -> FilterResult.includedIf(!isJudgedAlready(test)))
                .build();
        var cancellation = CancellationToken.create();
        var tally = new Tally(host, stopAtFirstFailure ? cancellation::cancel : () -> {});
        LauncherFactory.create()
                .execute(LauncherExecutionRequestBuilder.request(request)
                        .listeners(tally)
                        .cancellationToken(cancellation)
                        .build());
        return tally.result();
    }

    /** A subclass of the net may play another application than the coach has played. */
    private static boolean isJudgedAlready(TestDescriptor test) {
        return test.getSource().orElse(null) instanceof MethodSource source
                && source.getJavaMethod().getDeclaringClass().getPackageName().equals(NET)
                && Stream.of(source.getJavaClass().getDeclaredMethods())
                        .noneMatch(method -> method.getName().equals("application"));
    }

    private static final class Tally implements TestExecutionListener {
        private final Host host;
        private final Runnable onFailure;
        private final List<TestRun.Failure> failures = new ArrayList<>();
        private int passed;

        Tally(Host host, Runnable onFailure) {
            this.host = host;
            this.onFailure = onFailure;
        }

        synchronized TestRun result() {
            return new TestRun(passed, failures);
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            host.begin(nameOf(test), ALLOWANCE);
        }

        @Override
        public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                String message = result.getThrowable().map(Tally::describe).orElse("failed");
                failures.add(new TestRun.Failure(nameOf(test), message));
                onFailure.run();
            } else if (test.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                passed++;
            }
        }

        private static String describe(Throwable failure) {
            String what = failure instanceof AssertionError
                    ? Objects.requireNonNullElse(failure.getMessage(), "an assertion is false")
                    : failure.toString();
            return "failed" + Failures.placeIn(failure.getStackTrace()) + "\n" + Failures.shortened(what.strip());
        }

        private static String nameOf(TestIdentifier test) {
            Object source = test.getSource().orElse(null);
            if (source instanceof MethodSource method) {
                return simpleName(method.getClassName()) + "." + method.getMethodName();
            }
            return source instanceof ClassSource type ? simpleName(type.getClassName()) : test.getDisplayName();
        }

        private static String simpleName(String className) {
            return className.replaceFirst(".*[.$]", "");
        }
    }
}
