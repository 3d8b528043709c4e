package loginkata.coach.watch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import loginkata.coach.build.Project;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Workspace;

/**
 * Notices saves by looking, since many drives send no file events. It glances at {@code src} and the pom often. Now and then it
 * also looks at the scenarios and the support code, and reads the sources, for drives whose clock is coarse.
 */
final class Lookout {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(10);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration SETTLING = Duration.ofMillis(2);
    private static final int GLANCES_TO_A_LOOK = 50;
    /** Glancing takes at most one part in this many of the time, however slow the drive. */
    private static final int IDLENESS = 20;

    private static final Pattern TYPED =
            Pattern.compile(".*\\.java|.*\\.approved\\..*|pom\\.xml|allowed-callers\\.txt");

    private record Look(Stamps others, Optional<SourceTree> sources) {}

    private final Workspace workspace;
    private final BooleanSupplier testsHaveRun;
    private Stamps glanced;
    private Look looked;
    private Duration pause = SHORTEST_PAUSE;
    private int glances;
    private boolean touched;
    private boolean echoed;

    Lookout(Workspace workspace) {
        this(workspace, () -> false);
    }

    /** The supplier says whether the learner's tests have run since it was last asked. */
    Lookout(Workspace workspace, BooleanSupplier testsHaveRun) {
        this.workspace = workspace;
        this.testsHaveRun = testsHaveRun;
        glanced = glance();
        looked = new Look(others(), sources());
    }

    /** How long to wait before asking again. */
    Duration pause() {
        return pause;
    }

    /** True once for each save, when the editor has finished writing. */
    boolean seesASave() {
        // If the caller has heard of a touch, it has dropped a verdict and waits for the next.
        boolean awaited = touched;
        boolean seen = sourcesWereTouched();
        boolean duringTests = testsHaveRun.getAsBoolean();
        if (seen) {
            Stamps stamps = glanced;
            Look before = looked;
            settle();
            looked = new Look(looked.others(), sources());
            return isASave(glanced.differingFrom(stamps), !looked.equals(before), duringTests) || awaited;
        }
        if (++glances % GLANCES_TO_A_LOOK != 0) {
            return false;
        }
        Look now = new Look(others(), sources());
        if (now.equals(looked) || !glance().equals(glanced)) {
            return false;
        }
        looked = now;
        return true;
    }

    /** Since the last save that was seen. */
    boolean sourcesWereTouched() {
        long start = System.nanoTime();
        touched |= !glance().equals(glanced);
        long fair = (System.nanoTime() - start) * IDLENESS;
        // One slow glance is a busy moment, not a slow drive, so the pause grows only by degrees.
        long ceiling = Math.min(LONGEST_PAUSE.toNanos(), pause.toNanos() * 5 / 4);
        pause = Duration.ofNanos(Math.max(SHORTEST_PAUSE.toNanos(), Math.min(fair, ceiling)));
        return touched;
    }

    /** Takes the files as they are now for seen. */
    void catchUp() {
        touched = false;
        glanced = glance();
        looked = new Look(others(), sources());
    }

    /**
     * Tests may write files of their own, and checking again would make them write again. So such a file is no save if
     * its content is the same, or if it changes during two runs in a row.
     */
    private boolean isASave(List<Path> files, boolean contentDiffers, boolean duringTests) {
        boolean typed = files.isEmpty()
                || files.stream()
                        .anyMatch(file -> TYPED.matcher(String.valueOf(file.getFileName()))
                                .matches());
        if (typed || !duringTests) {
            echoed = false;
            return true;
        }
        boolean save = contentDiffers && !echoed;
        echoed |= save;
        return save;
    }

    private Stamps glance() {
        return Stamps.of(workspace.root().resolve("src"), workspace.root().resolve(Project.POM));
    }

    private void settle() {
        touched = false;
        Stamps before;
        glanced = glance();
        long deadline = System.nanoTime() + LONGEST_PAUSE.toNanos();
        do {
            before = glanced;
            LockSupport.parkNanos(SETTLING.toNanos());
            glanced = glance();
        } while (!glanced.equals(before) && System.nanoTime() < deadline);
    }

    private Stamps others() {
        return Stamps.of(workspace.scenarios().root(), workspace.root().resolve("support"));
    }

    /** The check that follows says what is wrong with sources that cannot be read. */
    private Optional<SourceTree> sources() {
        try {
            return Optional.of(workspace.sources());
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }
}
