package loginkata.coach.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Failures;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.junit.SafetyNet;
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
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tests in these classes, but not those that they inherit from the net, whose verdict is already in. */
record RunTests(Build build, List<String> classNames) implements Job<OwnTests> {
    /** The first mock takes seconds on a slow machine. */
    private static final Duration ALLOWANCE = Duration.ofSeconds(20);

    @Override
    public OwnTests run(Host host) {
        ClassLoader loader = build.loader();
        Thread.currentThread().setContextClassLoader(loader);
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(classNames.stream()
                        .map(name -> DiscoverySelectors.selectClass(loader, name))
                        .toList())
                .filters((PostDiscoveryFilter) test -> FilterResult.includedIf(!belongsToTheNet(test)))
                .build();
        var tally = new Tally(host);
        LauncherFactory.create().execute(request, tally);
        return new OwnTests.Ran(tally.passed, tally.failures);
    }

    private static boolean belongsToTheNet(TestDescriptor test) {
        return test.getSource().orElse(null) instanceof MethodSource source
                && source.getJavaMethod().getDeclaringClass().getPackage().equals(SafetyNet.class.getPackage());
    }

    private static final class Tally implements TestExecutionListener {
        private final Host host;
        private final List<OwnTests.Failure> failures = new ArrayList<>();
        private int passed;

        Tally(Host host) {
            this.host = host;
        }

        @Override
        public void executionStarted(TestIdentifier test) {
            host.begin(nameOf(test), ALLOWANCE);
        }

        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                String message = result.getThrowable().map(Tally::describe).orElse("failed");
                failures.add(new OwnTests.Failure(nameOf(test), message));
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
                return method.getJavaClass().getSimpleName() + "." + method.getMethodName();
            }
            return source instanceof ClassSource type ? type.getJavaClass().getSimpleName() : test.getDisplayName();
        }
    }
}
