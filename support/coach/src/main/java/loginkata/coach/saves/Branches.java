package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.eclipse.jgit.lib.Constants.HEAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import loginkata.coach.git.Folders;
import loginkata.coach.git.Role;
import loginkata.coach.git.Settings;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;

/** {@code HEAD} and the branches, under the locks of a {@link Turn}. JGit would take locks that carry no signature. */
final class Branches {
    private static final String LINK = "ref:";
    private static final int MAX_LINKS = 5;

    private final Repository repository;
    private final Settings settings;
    private final Folders folders;
    private final Turn turn;
    private final String current;

    /** While it is {@code locked}, git cannot move {@code HEAD}. */
    Branches(Repository repository, Settings settings, Turn turn, boolean locked) throws IOException {
        this.repository = repository;
        this.settings = settings;
        this.folders = settings.folders();
        this.turn = turn;
        String name = HEAD;
        for (int links = 0; links < MAX_LINKS; links++) {
            if (locked) {
                turn.lock(homeOf(name), name);
            }
            Optional<String> link = loose(name).filter(text -> text.startsWith(LINK));
            if (link.isEmpty()) {
                break;
            }
            name = link.get().substring(LINK.length()).strip();
        }
        current = name;
    }

    /** Such as {@code refs/heads/main}, or {@code HEAD} while that is detached. */
    String current() {
        return current;
    }

    Optional<ObjectId> read(String name) throws IOException {
        Optional<String> text = loose(name);
        if (text.isEmpty()) {
            return Optional.ofNullable(repository.exactRef(name)).map(Ref::getObjectId);
        }
        if (!ObjectId.isId(text.get())) {
            throw new IOException("git's " + name + " is damaged, as `git fsck` will show");
        }
        return text.map(ObjectId::fromString);
    }

    void point(String name, ObjectId commit, String message) throws IOException {
        turn.lock(homeOf(name), name);
        Path written = Files.writeString(turn.scratch("branch"), commit.name() + "\n");
        String entry = read(name).orElse(ObjectId.zeroId()).name() + " " + commit.name() + " "
                + Role.COMMITTER.in(settings).toExternalString() + "\tkata: "
                + message.lines().findFirst().orElse("") + "\n";
        log(name, entry);
        if (name.equals(current) && !name.equals(HEAD)) {
            log(HEAD, entry);
        }
        Disk.moveOver(written, FileNames.resolve(homeOf(name), name));
    }

    private void log(String name, String entry) throws IOException {
        Path log = FileNames.resolve(homeOf(name), "logs/" + name);
        if (Files.exists(log) || settings.isTrue("core.logAllRefUpdates", true)) {
            Files.createDirectories(log.getParent());
            Files.writeString(log, entry, CREATE, APPEND);
        }
    }

    private Optional<String> loose(String name) throws IOException {
        Path file = FileNames.resolve(homeOf(name), name);
        return Files.isRegularFile(file) ? Optional.of(new String(Disk.read(file), UTF_8).strip()) : Optional.empty();
    }

    private Path homeOf(String name) {
        return name.equals(HEAD) ? folders.own() : folders.common();
    }
}
