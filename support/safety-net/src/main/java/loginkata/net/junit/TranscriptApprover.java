package loginkata.net.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import loginkata.net.Difference;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import org.approvaltests.approvers.ApprovalApprover;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.VerifyResult;
import org.opentest4j.AssertionFailedError;

/**
 * Stands in for ApprovalTests' {@code FileApprover}, which downloads scripts when a test starts from an IDE, and
 * which fails when one JVM verifies a file twice, so that mutation testing would count every mutant as killed.
 */
final class TranscriptApprover implements ApprovalApprover {
    private static final int MOST_LINES = 40;

    private final Path approvedFile;
    private final Path receivedFile;
    private final Optional<Difference> difference;

    TranscriptApprover(ScenarioFolder folder, Scenario scenario, String transcript) {
        approvedFile = folder.approvedFile(scenario);
        receivedFile = folder.root().resolveSibling("target/received/" + scenario.name() + ".received.txt");
        difference =
                Difference.between(scenario.name(), folder.approved(scenario).orElse(""), transcript);
    }

    static AssertionError summaryOf(Collection<Difference> differences) {
        Difference shortest = Collections.min(differences, Difference.SHORTEST_FIRST);
        List<String> lines = shortest.lines();
        int others = differences.size() - 1;
        return withoutTrace(new AssertionError(shortest.scenario() + " (- approved, + received):\n"
                + String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)))
                + (lines.size() > MOST_LINES ? "\n..." : "")
                + (others == 0 ? "" : "\n" + others + (others == 1 ? " more differs." : " more differ."))));
    }

    Optional<Difference> difference() {
        return difference;
    }

    @Override
    public VerifyResult approve() {
        return VerifyResult.from(difference.isEmpty());
    }

    @Override
    public void cleanUpAfterSuccess(ApprovalFailureReporter reporter) {
        try {
            Files.deleteIfExists(receivedFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public VerifyResult reportFailure(ApprovalFailureReporter reporter) {
        try {
            Files.createDirectories(receivedFile.getParent());
            Files.writeString(receivedFile, difference.orElseThrow().received());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reporter.report(receivedFile.toString(), approvedFile.toString());
        return VerifyResult.FAILURE;
    }

    /** One line, because a slip can fail a hundred scenarios. From the two texts an IDE makes its own comparison. */
    @Override
    public void fail() {
        Difference found = difference.orElseThrow();
        String message = found.approved().isEmpty()
                ? found.scenario() + " has no approved transcript. Run `./kata approve`, or copy " + receivedFile
                        + " to " + approvedFile
                : found.scenario() + " is not as approved.";
        throw withoutTrace(new AssertionFailedError(message, found.approved(), found.received()));
    }

    /** The trace would show only JUnit and this class. */
    static AssertionError withoutTrace(AssertionError failure) {
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }
}
