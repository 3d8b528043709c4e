package loginkata.coach.saves;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import loginkata.coach.Problem;
import loginkata.coach.git.Folders;
import loginkata.coach.git.Role;
import loginkata.coach.git.Settings;
import org.eclipse.jgit.api.errors.InvalidRefNameException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Opens git repositories without JGit's side effects: by default it runs {@code git}, looks up the host's name, spends
 * seconds timing the file system and writes the result into the home folder.
 */
public final class Repositories {
    static {
        SystemReader.setInstance(new QuietSystem(SystemReader.getInstance()));
    }

    private Repositories() {}

    public static Repository create(Path folder) throws IOException {
        try {
            Repository repository = new FileRepositoryBuilder()
                    .setWorkTree(folder.toFile())
                    .setInitialBranch("main")
                    .build();
            repository.create();
            return repository;
        } catch (InvalidRefNameException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whoever git knows, or else the login name. */
    public static PersonIdent author(Repository repository) {
        try {
            Folders folders = Folders.of(repository.getWorkTree().toPath());
            return Role.AUTHOR.in(Settings.read(folders, System.getenv()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(Constants.DOT_GIT), LinkOption.NOFOLLOW_LINKS);
    }

    /** A new repository appears whole or not at all. */
    static void createIn(Path folder) throws IOException {
        Path aside = folder.resolve(".kata/new-repository");
        Disk.deleteTree(aside);
        create(aside).close();
        Files.move(aside.resolve(Constants.DOT_GIT), folder.resolve(Constants.DOT_GIT));
        Files.delete(aside);
    }

    /** A second history inside a repository that tracks this folder would hide work from the first. */
    static void requireUntracked(Path folder) {
        Path outer = folder.getParent();
        while (outer != null && !existsIn(outer)) {
            outer = outer.getParent();
        }
        if (outer != null && tracks(outer, outer.relativize(folder).toString().replace(File.separatorChar, '/'))) {
            throw Problem.usage("This workspace is a folder of the repository in " + outer + ". Only git can work with"
                    + " that, so nothing was changed. Use git itself in place of save, undo and goto, or give the"
                    + " workspace a history of its own with `git init`.");
        }
    }

    /** For its objects and its packed branches. */
    static Repository open(Folders folders) throws IOException {
        return new FileRepositoryBuilder()
                .setGitDir(folders.common().toFile())
                .setBare()
                .build();
    }

    private static boolean tracks(Path repository, String folder) {
        try {
            return DirCache.read(Folders.of(repository).index().toFile(), FS.DETECTED)
                            .getEntriesWithin(folder)
                            .length
                    > 0;
        } catch (IOException | Problem unreadable) {
            return false;
        }
    }

    private static final class QuietSystem extends SystemReader.Delegate {
        QuietSystem(SystemReader system) {
            super(system);
        }

        @Override
        public String getHostname() {
            return "localhost";
        }

        @Override
        public FileBasedConfig openSystemConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
        }

        @Override
        public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
        }

        @Override
        public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
        }
    }

    /** JGit needs none of the user's settings for what we ask of it. {@link Settings} reads them as git does. */
    private static final class NoSettings extends FileBasedConfig {
        NoSettings(Config parent, FS fs) {
            super(parent, null, fs);
        }

        @Override
        public void load() {}

        @Override
        public boolean isOutdated() {
            return false;
        }

        @Override
        public void save() {}

        /** The coarsest timestamps that any file system has, which is always safe to assume. */
        @Override
        public @Nullable String getString(String section, @Nullable String subsection, String name) {
            return section.equals("filesystem") ? "2 seconds" : super.getString(section, subsection, name);
        }
    }
}
