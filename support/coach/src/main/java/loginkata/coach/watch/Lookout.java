package loginkata.coach.watch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Workspace;

/**
 * Notices saves by looking, since many drives send no file events. It glances at {@code src} often. Now and then it
 * also looks at the scenarios and the support code, and reads the sources, for drives whose clock is coarse.
 */
final class Lookout {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(20);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);
    private static final Duration SETTLING = Duration.ofMillis(5);
    private static final int GLANCES_TO_A_LOOK = 25;
    /** Glancing takes at most one part in this many of the time, however slow the drive. */
    private static final int IDLENESS = 20;

    private record Look(Stamps others, Optional<SourceTree> sources) {}

    private final Workspace workspace;
    private final Path src;
    private Stamps glanced;
    private Look looked;
    private Duration pause = SHORTEST_PAUSE;
    private int glances;
    private boolean touched;

    Lookout(Workspace workspace) {
        this.workspace = workspace;
        src = workspace.root().resolve("src");
        glanced = Stamps.of(src);
        looked = new Look(others(), sources());
    }

    /** How long to wait before asking again. */
    Duration pause() {
        return pause;
    }

    /** True once for each save, when the editor has finished writing. */
    boolean seesASave() {
        if (sourcesWereTouched()) {
            settle();
            looked = new Look(looked.others(), sources());
            return true;
        }
        if (++glances % GLANCES_TO_A_LOOK != 0) {
            return false;
        }
        Look before = looked;
        looked = new Look(others(), sources());
        return !looked.equals(before) && !sourcesWereTouched();
    }

    /** Since the last save that was seen. */
    boolean sourcesWereTouched() {
        long start = System.nanoTime();
        touched |= !Stamps.of(src).equals(glanced);
        long fair = (System.nanoTime() - start) * IDLENESS;
        // One slow glance is a busy moment, not a slow drive, so the pause grows only by degrees.
        long ceiling = Math.min(LONGEST_PAUSE.toNanos(), pause.toNanos() * 5 / 4);
        pause = Duration.ofNanos(Math.max(SHORTEST_PAUSE.toNanos(), Math.min(fair, ceiling)));
        return touched;
    }

    /** Takes the files as they are now for seen. */
    void catchUp() {
        touched = false;
        glanced = Stamps.of(src);
        looked = new Look(others(), sources());
    }

    private void settle() {
        touched = false;
        Stamps before;
        glanced = Stamps.of(src);
        long deadline = System.nanoTime() + LONGEST_PAUSE.toNanos();
        do {
            before = glanced;
            LockSupport.parkNanos(SETTLING.toNanos());
            glanced = Stamps.of(src);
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
