package loginkata.coach.saves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.workspace.Changes;
import loginkata.coach.workspace.Upgrade;
import loginkata.coach.workspace.Workspace;

/**
 * Upgrades the files on disk and the last save, each by itself. So work that is not saved stays unsaved, and
 * {@code undo} does not take the upgrade back.
 *
 * @param fresh the files of a new workspace for the same exercise
 */
record Upgrader(Desks desks, Workspace workspace, Map<String, String> fresh) {
    static final String MESSAGE = "Upgrade the workspace";

    /** Returns whether anything changed. */
    boolean upgrade() {
        Optional<Path> jar = Upgrade.jarFor(workspace);
        boolean changed = desks.look(desk -> upgradeFiles(desk.locked()));
        try {
            return (jar.isPresent() && install(jar.get())) || changed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Work that was kept before the upgrade comes back without the old pom and {@code support/}. */
    Snapshot upgraded(Desk desk, Snapshot files) throws IOException {
        return Upgrade.isDue(path -> desk.blobs().read(files, path)) ? apply(desk, plan(desk, files), files) : files;
    }

    private boolean upgradeFiles(Desk desk) throws IOException {
        WorkTree disk = desk.read(desk.blobs().store(Given.texts(fresh)));
        Snapshot present = disk.files();
        Changes upgrade = plan(desk, present);
        Snapshot wanted = apply(desk, upgrade, present);
        List<String> paths = wanted.differencesFrom(present);
        Snapshot saved = alike(desk, desk.saved(), paths);
        Snapshot staged = alike(desk, desk.staged(), paths);
        desk.replace(disk, wanted, "Before upgrading");
        if (!saved.equals(desk.saved())) {
            desk.stage(staged, present);
            desk.commit(saved, MESSAGE);
        }
        upgrade.notes().forEach(desks::say);
        return !paths.isEmpty();
    }

    /** Only the paths that change on disk, so that the upgrade leaves no difference of its own. */
    private Snapshot alike(Desk desk, Snapshot files, List<String> paths) throws IOException {
        Snapshot upgraded = apply(desk, plan(desk, files), files);
        return files.without(paths::contains).with(upgraded.without(path -> !paths.contains(path)));
    }

    private Changes plan(Desk desk, Snapshot files) throws IOException {
        return Upgrade.of(path -> desk.blobs().read(files, path), fresh);
    }

    private static Snapshot apply(Desk desk, Changes upgrade, Snapshot files) throws IOException {
        var written = new TreeMap<String, Given>();
        upgrade.written().forEach((path, bytes) -> written.put(path, Given.of(path, bytes)));
        return files.without(upgrade.deleted()::contains).with(desk.blobs().store(written));
    }

    private boolean install(Path jar) throws IOException {
        Path own = workspace.root().resolve(Workspace.JAR);
        if (Files.exists(own) && Files.mismatch(jar, own) < 0) {
            return false;
        }
        Path copy = own.resolveSibling("kata.jar.new");
        try {
            Disk.moveOver(Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING), own);
        } finally {
            Files.deleteIfExists(copy);
        }
        return true;
    }
}
