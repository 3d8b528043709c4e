package loginkata.net.junit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.spun.util.ClassUtils;
import com.spun.util.io.FileUtils;
import java.io.File;
import java.util.List;
import org.approvaltests.approvers.FileApprover;
import org.opentest4j.AssertionFailedError;

/** Makes a plain {@code Approvals.verify} in a test of your own work offline, and say what differs when it fails. */
public final class OwnApprovals {
    private static final int MOST_LINES = 40;

    private OwnApprovals() {}

    public static void prepare() {
        FileApprover.registerErrorGenerator((received, approved) -> failure(new File(received), new File(approved)));
        forestallDownloads();
    }

    /** An IDE may miss the pom's switch. ApprovalTests then downloads each of these scripts, unless it is there. */
    private static void forestallDownloads() {
        for (String name : List.of("approve_all.py", "remove_abandoned_files.py")) {
            File script = new File(ClassUtils.getProjectRootPath(), ".approval_tests_temp/" + name);
            if (!script.exists()) {
                FileUtils.writeFile(script, "print('This only keeps a download away. Use ./kata approve.')\n");
            }
        }
    }

    /** From the two texts an IDE makes its own comparison. */
    private static Error failure(File received, File approved) {
        String before = FileUtils.readFile(approved, "");
        String now = FileUtils.readFile(received, "");
        String headline = before.isEmpty()
                ? "Nothing is approved yet. " + received.getName() + " has:"
                : received.getName() + " is not as approved (- approved, + now):";
        return new AssertionFailedError(
                headline + "\n" + difference(before, now) + "\nIf that is right, `./kata approve` accepts it.",
                before,
                now);
    }

    private static String difference(String approved, String received) {
        if (received.indexOf('\0') >= 0) {
            return "(not text)";
        }
        List<String> before = approved.lines().toList();
        var patch = DiffUtils.diff(before, received.lines().toList());
        List<String> lines = UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, 0).stream()
                .skip(2)
                .filter(line -> !line.startsWith("@@"))
                .map(line -> line.charAt(0) + " " + line.substring(1))
                .toList();
        return String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)))
                + (lines.size() > MOST_LINES ? "\n..." : "");
    }
}
