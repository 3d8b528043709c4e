package loginkata.coach.git;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/** Which files git ignores. */
public final class Ignores {
    private final RuleFiles files;
    private final boolean anyCase;
    private final IgnoreNode everywhere;
    private final Map<String, IgnoreNode> byFolder = new HashMap<>();

    public Ignores(Settings settings, RuleFiles files) throws IOException {
        this.files = files;
        anyCase = settings.isTrue("core.ignoreCase", false);
        everywhere = parse(RuleFiles.text(settings.file("core.excludesFile", "ignore")) + "\n"
                + RuleFiles.text(settings.folders().common().resolve("info/exclude")));
    }

    /** Whether a rule names this path, or a folder above it. */
    public boolean cover(String path, boolean isFolder) throws IOException {
        int slash = path.lastIndexOf('/');
        return (slash > 0 && cover(path.substring(0, slash), true)) || name(path, isFolder);
    }

    /** The nearest file with a rule for it decides. */
    private boolean name(String path, boolean isFolder) throws IOException {
        int slash = path.length();
        do {
            slash = path.lastIndexOf('/', slash - 1);
            Boolean ignored =
                    rulesOf(path.substring(0, slash + 1)).checkIgnored(fold(path.substring(slash + 1)), isFolder);
            if (ignored != null) {
                return ignored;
            }
        } while (slash >= 0);
        return Boolean.TRUE.equals(everywhere.checkIgnored(fold(path), isFolder));
    }

    private IgnoreNode rulesOf(String folder) throws IOException {
        IgnoreNode rules = byFolder.get(folder);
        if (rules == null) {
            rules = parse(RuleFiles.text(files.read(folder + ".gitignore")));
            byFolder.put(folder, rules);
        }
        return rules;
    }

    private IgnoreNode parse(String text) {
        return new IgnoreNode(fold(text)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.equals("/"))
                .map(FastIgnoreRule::new)
                .toList());
    }

    private String fold(String text) {
        return anyCase ? text.toLowerCase(Locale.ROOT) : text;
    }
}
