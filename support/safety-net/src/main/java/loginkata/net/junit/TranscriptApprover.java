package loginkata.net.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final Path approvedFile;
    private final Path receivedFile;
    private final Optional<Difference> difference;

    TranscriptApprover(ScenarioFolder folder, Scenario scenario, String transcript) {
        approvedFile = folder.approvedFile(scenario);
        receivedFile = folder.root().resolveSibling("target/received/" + scenario.name() + ".received.txt");
        difference =
                Difference.between(scenario.name(), folder.approved(scenario).orElse(""), transcript);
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

    @Override
    public void fail() {
        Difference found = difference.orElseThrow();
        String message =
                found.scenario() + " is not as approved (- approved, + received):\n" + String.join("\n", found.lines());
        // With both texts attached, an IDE offers its own side-by-side view.
        throw new AssertionFailedError(message, found.approved(), found.received());
    }
}
