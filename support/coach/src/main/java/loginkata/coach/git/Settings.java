package loginkata.coach.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code git config} would answer in a repository. */
public final class Settings {
    private final Folders folders;
    private final Environment environment;
    private final Map<String, String> values = new HashMap<>();

    private Settings(Folders folders, Environment environment, List<Setting> weakestFirst) {
        this.folders = folders;
        this.environment = environment;
        weakestFirst.forEach(setting -> values.put(setting.key(), setting.value()));
    }

    public static Settings read(Folders folders, Map<String, String> variables) throws IOException {
        var environment = new Environment(variables);
        List<Setting> settings = all(new Includes(folders, environment, List.of()));
        List<String> remotes = settings.stream()
                .filter(setting -> setting.key().matches("remote\\..+\\.url"))
                .map(Setting::value)
                .toList();
        return new Settings(
                folders, environment, remotes.isEmpty() ? settings : all(new Includes(folders, environment, remotes)));
    }

    /** Only the repository's own file, which alone says what format it has. */
    static Settings local(Folders folders) throws IOException {
        return new Settings(
                folders,
                new Environment(Map.of()),
                SettingsFile.read(folders.common().resolve("config")));
    }

    private static List<Setting> all(Includes includes) throws IOException {
        Folders folders = includes.folders();
        var files = new ArrayList<>(includes.environment().settingsFiles());
        files.add(folders.common().resolve("config"));
        if (local(folders).isTrue("extensions.worktreeConfig", false)) {
            files.add(folders.own().resolve("config.worktree"));
        }
        var settings = new ArrayList<Setting>();
        for (Path file : files) {
            settings.addAll(includes.read(folders.work().resolve(file)));
        }
        settings.addAll(includes.follow(includes.environment().settings(), folders.own(), 0));
        return settings;
    }

    public boolean isTrue(String key, boolean otherwise) {
        return get(key).map(Setting::isTrue).orElse(otherwise);
    }

    Optional<String> get(String key) {
        return Optional.ofNullable(values.get(Setting.normal(key)));
    }

    /** The file that a setting names, or else the user's own of this name. */
    Path file(String key, String otherwise) {
        return folders.work()
                .resolve(get(key).map(path -> environment.expand(path.replaceFirst("^:\\(optional\\)", "")))
                        .map(Path::of)
                        .orElseGet(() -> environment.userFile(otherwise)));
    }

    List<String> keysOf(String section) {
        return values.keySet().stream()
                .filter(key -> key.startsWith(section + "."))
                .sorted()
                .toList();
    }

    public Folders folders() {
        return folders;
    }

    Environment environment() {
        return environment;
    }
}
