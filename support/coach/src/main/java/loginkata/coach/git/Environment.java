package loginkata.coach.git;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.util.FS;

/** What the environment variables tell git, above all where its settings are. */
record Environment(Map<String, String> variables) {
    private static final String QUOTED = "'((?:[^']|'\\\\[!']')*+)'";
    private static final Pattern PARAMETER = Pattern.compile(QUOTED + "(?:=" + QUOTED + ")?");

    Optional<String> get(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isEmpty());
    }

    boolean isTrue(String name) {
        return get(name).filter(Setting::isTrue).isPresent();
    }

    /** Java's {@code user.home} does not follow {@code HOME}, as git does. */
    Path home() {
        return get("HOME").map(Path::of).orElseGet(() -> FS.DETECTED.userHome().toPath());
    }

    /** A file such as {@code ~/.config/git/ignore}. */
    Path userFile(String name) {
        return get("XDG_CONFIG_HOME")
                .map(Path::of)
                .orElseGet(() -> home().resolve(".config"))
                .resolve("git/" + name);
    }

    /** A file such as {@code /etc/gitconfig}. The git on the PATH may be a mere link to the system's. */
    Path systemFile(String name) {
        Path own = installation().resolve("etc/git" + name);
        return Files.exists(own) ? own : Path.of("/etc/git" + name);
    }

    /** The system's settings and the user's, the weakest first. */
    List<Path> settingsFiles() {
        var files = new ArrayList<Path>();
        if (!isTrue("GIT_CONFIG_NOSYSTEM")) {
            String system = variables.get("GIT_CONFIG_SYSTEM");
            files.add(system == null ? systemFile("config") : Path.of(system));
        }
        String global = variables.get("GIT_CONFIG_GLOBAL");
        files.addAll(
                global == null ? List.of(userFile("config"), home().resolve(".gitconfig")) : List.of(Path.of(global)));
        return files;
    }

    /** Those of {@code GIT_CONFIG_COUNT}, and those that {@code git -c} hands to an alias or a hook. */
    List<Setting> settings() {
        var settings = new ArrayList<Setting>();
        int count = get("GIT_CONFIG_COUNT")
                .filter(number -> number.matches("\\d{1,4}"))
                .map(Integer::parseInt)
                .orElse(0);
        for (int i = 0; i < count; i++) {
            settings.add(new Setting(
                    get("GIT_CONFIG_KEY_" + i).orElse(""),
                    get("GIT_CONFIG_VALUE_" + i).orElse("")));
        }
        Matcher parameter = PARAMETER.matcher(get("GIT_CONFIG_PARAMETERS").orElse(""));
        while (parameter.find()) {
            String[] parts = parameter.group(2) == null
                    ? parameter.group(1).split("=", 2)
                    : new String[] {parameter.group(1), parameter.group(2)};
            settings.add(new Setting(parts[0], parts.length == 1 ? "true" : parts[1].replaceAll("'\\\\([!'])'", "$1")));
        }
        return settings;
    }

    /** The folder that git is installed under, such as {@code /opt/homebrew}. A git in {@code /usr} uses the root. */
    Path installation() {
        String path = get("PATH").or(() -> get("Path")).orElse("");
        for (String folder : path.split(File.pathSeparator, -1)) {
            if (holdsGit(folder)) {
                return Path.of(
                        folder.replaceFirst("(?i)([/\\\\](usr|mingw64|clangarm64))?[/\\\\][^/\\\\]+[/\\\\]?$", "/"));
            }
        }
        return get("ProgramFiles").map(programs -> Path.of(programs, "Git")).orElse(Path.of("/"));
    }

    private static boolean holdsGit(String folder) {
        try {
            return Files.isRegularFile(Path.of(folder, "git")) || Files.isRegularFile(Path.of(folder, "git.exe"));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Fills in a leading {@code ~} or {@code %(prefix)}. Other users' homes are taken to be beside this one. */
    String expand(String path) {
        if (path.startsWith("%(prefix)/")) {
            return installation().resolve(path.substring("%(prefix)/".length())).toString();
        }
        if (!path.startsWith("~")) {
            return path;
        }
        String user = path.substring(1).replaceFirst("/.*", "");
        boolean isOwn = user.isEmpty() || user.equals(System.getProperty("user.name"));
        return (isOwn ? home() : home().resolveSibling(user)) + path.substring(1 + user.length());
    }
}
