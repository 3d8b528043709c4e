package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import loginkata.coach.Problem;
import loginkata.coach.git.Folders;

/**
 * The right to change a repository. Other katas are kept out by a lock of the system, and git by its own lock files.
 * Those outlive a process that is killed, so ours carry a signature, and no other is ever deleted.
 */
final class Turn implements AutoCloseable {
    private static final byte[] SIGNATURE = "Held by kata. If none is running, delete this file.\n".getBytes(UTF_8);
    private static final Duration PAUSE = Duration.ofMillis(50);
    private static final int PAUSES = 40;
    private static final int SECONDS_TO_FINISH = 20;

    private final FileChannel others;
    private final Path scratch;

    /** Holds the signature for as long as the turn lasts. Our lock files are links to it. */
    private final Path unfinished;

    private final List<Path> locks = new ArrayList<>();
    private volatile CompletableFuture<Boolean> unlocked = CompletableFuture.completedFuture(true);

    /** Ctrl-C lets a change end, so that git is not left locked. */
    private final Thread finisher =
            new Thread(() -> unlocked.completeOnTimeout(false, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                    .join());

    private Turn(Path git) throws IOException {
        others = FileChannel.open(git.resolve("kata-turn"), CREATE, WRITE);
        scratch = git.resolve("kata-files");
        unfinished = git.resolve("kata-unfinished");
    }

    /** Waits for any other kata, and clears away what a killed one has left. */
    static Turn take(Folders folders) throws IOException {
        var turn = new Turn(folders.common());
        try {
            turn.others.lock();
            Runtime.getRuntime().addShutdownHook(turn.finisher);
            releaseBelow(folders.own(), false);
            releaseBelow(folders.common().resolve("refs/heads"), true);
            Disk.deleteTree(turn.scratch);
            Files.createDirectory(turn.scratch);
            Files.write(turn.unfinished, SIGNATURE);
            return turn;
        } catch (IOException | RuntimeException e) {
            turn.close();
            throw e;
        }
    }

    /** Keeps git from changing this file until {@link #unlock}. An IDE's git holds a lock for a moment, so it waits. */
    void lock(Path folder, String name) throws IOException {
        Path lock = FileNames.resolve(folder, name + ".lock");
        if (locks.contains(lock)) {
            return;
        }
        if (unlocked.isDone()) {
            unlocked = new CompletableFuture<>();
        }
        Files.createDirectories(lock.getParent());
        for (int pauses = 0; !create(lock); pauses++) {
            if (pauses == PAUSES) {
                throw Problem.usage("Git is at work in this workspace, so nothing was changed. Try again;"
                        + " if no git is running, delete " + lock + " first.");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        locks.add(lock);
    }

    /** Where to write a file before it is moved into its place in the repository. */
    Path scratch(String name) {
        return scratch.resolve(name);
    }

    void unlock() throws IOException {
        try {
            for (Path lock : locks) {
                release(lock);
            }
            locks.clear();
        } finally {
            unlocked.complete(true);
        }
    }

    @Override
    public void close() throws IOException {
        try (others) {
            unlock();
            Disk.deleteTree(scratch);
            Files.deleteIfExists(unfinished);
        } finally {
            dismissFinisher();
        }
    }

    /** A link appears with its signature in one step. Some drives have no links. */
    private boolean create(Path lock) throws IOException {
        try {
            try {
                Files.createLink(lock, unfinished);
            } catch (IOException | UnsupportedOperationException noLink) {
                Files.write(lock, SIGNATURE, CREATE_NEW);
            }
            return true;
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
    }

    private void dismissFinisher() {
        try {
            Runtime.getRuntime().removeShutdownHook(finisher);
        } catch (IllegalStateException ignored) {
            // It is running, and ends now.
        }
    }

    private static void releaseBelow(Path folder, boolean deep) throws IOException {
        for (Path entry : Disk.entries(folder)) {
            if (entry.toString().endsWith(".lock")) {
                release(entry);
            } else if (deep) {
                releaseBelow(entry, true);
            }
        }
    }

    private static void release(Path lock) throws IOException {
        if (isSigned(lock)) {
            Files.deleteIfExists(lock);
        }
    }

    private static boolean isSigned(Path lock) {
        try {
            return Files.size(lock) == SIGNATURE.length && Arrays.equals(Files.readAllBytes(lock), SIGNATURE);
        } catch (IOException goneOrHeld) {
            return false;
        }
    }
}
