package loginkata.coach.saves;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.Problem;

/**
 * The right to change a repository. Git's lock files outlive a process that is killed, and the system's locks do not,
 * so this one can tell a dead kata's leftovers from a git that is at work.
 */
final class Turn implements AutoCloseable {
    private final FileChannel lock;
    private final Path unfinished;

    private Turn(FileChannel lock, Path unfinished) {
        this.lock = lock;
        this.unfinished = unfinished;
    }

    /** Waits for any other kata. */
    static Turn take(Path git) throws IOException {
        Files.createDirectories(git);
        var lock = FileChannel.open(git.resolve("kata-turn"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
            Path unfinished = git.resolve("kata-unfinished");
            for (Path gitLock : gitLocks(git)) {
                if (!Files.exists(unfinished)) {
                    throw Problem.usage("Git is at work in this workspace, so nothing was changed. Try again;"
                            + " if no git is running, delete " + gitLock + " first.");
                }
                Files.deleteIfExists(gitLock);
            }
            Files.write(unfinished, new byte[0]);
            return new Turn(lock, unfinished);
        } catch (IOException | Problem e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            Files.deleteIfExists(unfinished);
        }
    }

    private static List<Path> gitLocks(Path git) throws IOException {
        Path branches = Files.createDirectories(git.resolve("refs/heads"));
        try (Stream<Path> top = Files.list(git);
                Stream<Path> refs = Files.walk(branches)) {
            return Stream.concat(top, refs)
                    .filter(file -> file.toString().endsWith(".lock"))
                    .toList();
        }
    }
}
