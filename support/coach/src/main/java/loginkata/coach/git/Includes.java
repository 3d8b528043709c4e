package loginkata.coach.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.coach.Problem;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.lib.Constants;
import org.jspecify.annotations.Nullable;

/**
 * Follows {@code include} and {@code includeIf}.
 *
 * @param remotes the addresses that a {@code hasconfig} condition asks about
 */
record Includes(Folders folders, Environment environment, List<String> remotes) {
    private static final int MAX_DEPTH = 10;
    private static final Pattern CONDITIONAL =
            Pattern.compile("includeif\\.(gitdir|gitdir/i|onbranch|hasconfig:remote\\.\\*\\.url):(.*)\\.path");

    /** The settings of a file, with those of each included file in the place of its line. */
    List<Setting> read(Path file) throws IOException {
        return follow(SettingsFile.read(file), file, 0);
    }

    List<Setting> follow(List<Setting> settings, Path file, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw Problem.usage("Git's settings include each other in a circle, so nothing was changed."
                    + " Mend include.path in " + file + ".");
        }
        var all = new ArrayList<Setting>();
        for (Setting setting : settings) {
            all.add(setting);
            if (includes(setting.key(), file)) {
                Path included = file.resolveSibling(environment.expand(setting.value()));
                all.addAll(follow(SettingsFile.read(included), included, depth + 1));
            }
        }
        return all;
    }

    private boolean includes(String key, Path file) throws IOException {
        Matcher condition = CONDITIONAL.matcher(key);
        if (!condition.matches()) {
            return key.equals("include.path");
        }
        String pattern = condition.group(2);
        return switch (condition.group(1)) {
            case "gitdir" -> holdsRepository(absolute(pattern, file), false);
            case "gitdir/i" -> holdsRepository(absolute(pattern, file), true);
            case "onbranch" -> matches(Constants.R_HEADS + pattern, folders.branch());
            default -> remotes.stream().anyMatch(address -> matches(pattern, address));
        };
    }

    private String absolute(String pattern, Path file) throws IOException {
        if (pattern.startsWith("./")) {
            return slashed(file.toRealPath().getParent()) + pattern.substring(1);
        }
        if (pattern.startsWith("~")) {
            return slashed(environment.expand(pattern));
        }
        return pattern.matches("(/|\\w:).*") ? pattern : "**/" + pattern;
    }

    /** Git tries the path as it was typed, and the one that its links lead to. */
    private boolean holdsRepository(String pattern, boolean anyCase) throws IOException {
        var paths = new ArrayList<>(List.of(folders.own(), folders.own().toRealPath()));
        environment
                .get("PWD")
                .map(typed -> Path.of(typed, Constants.DOT_GIT))
                .filter(typed -> Layout.isSame(typed, folders.own()))
                .ifPresent(paths::add);
        return paths.stream()
                .map(Includes::slashed)
                .anyMatch(path -> anyCase
                        ? matches(pattern.toLowerCase(Locale.ROOT), path.toLowerCase(Locale.ROOT))
                        : matches(pattern, path));
    }

    /** The wildcards are those of an ignore rule, and a slash at the end stands for all that is below. */
    private static boolean matches(String pattern, String text) {
        String rule = "/" + (pattern.endsWith("/") ? pattern + "**" : pattern);
        return new FastIgnoreRule(rule.replaceAll("/+", "/"))
                .isMatch(text.replaceAll("/+", "/").replaceFirst("^/", ""), false, true);
    }

    private static String slashed(@Nullable Object path) {
        return String.valueOf(path).replace(File.separatorChar, '/');
    }
}
