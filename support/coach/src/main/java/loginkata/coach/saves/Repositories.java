package loginkata.coach.saves;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.api.errors.InvalidRefNameException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.FileUtils;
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
        Repository repository = open(folder);
        repository.create();
        return repository;
    }

    /** Whoever git knows, or else the login name. */
    public static PersonIdent author(Repository repository) {
        return new PersonIdent(repository);
    }

    /** The repository of exactly this folder, never one above it. A new one appears whole or not at all. */
    static Repository openOrCreate(Path folder) throws IOException {
        Path git = folder.resolve(Constants.DOT_GIT);
        if (!Files.exists(git)) {
            Path aside = folder.resolve(".kata/new-repository");
            FileUtils.delete(aside.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING);
            create(aside).close();
            Files.move(aside.resolve(Constants.DOT_GIT), git);
            Files.delete(aside);
        }
        return open(folder);
    }

    private static Repository open(Path folder) throws IOException {
        try {
            return new FileRepositoryBuilder()
                    .setWorkTree(folder.toFile())
                    .setInitialBranch("main")
                    .build();
        } catch (InvalidRefNameException e) {
            throw new IllegalStateException(e);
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
            return new Settings(parent, null, fs);
        }

        @Override
        public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return new Settings(parent, null, fs);
        }

        @Override
        public FileBasedConfig openUserConfig(Config parent, FS fs) {
            FileBasedConfig user = super.openUserConfig(parent, fs);
            return new Settings(parent, user.getFile(), fs);
        }
    }

    /** Settings that are optional and never written. */
    private static final class Settings extends FileBasedConfig {
        Settings(Config parent, @Nullable File file, FS fs) {
            super(parent, file, fs);
        }

        @Override
        public void load() {
            try {
                if (getFile() != null) {
                    super.load();
                }
            } catch (IOException | ConfigInvalidException unreadable) {
                clear();
            }
        }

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
