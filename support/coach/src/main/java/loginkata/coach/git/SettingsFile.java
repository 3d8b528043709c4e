package loginkata.coach.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.coach.Problem;

/**
 * Reads one file in the syntax of {@code git config}. JGit's reader drops a setting that shares a line with its section,
 * and does not tell the order of the settings, on which includes depend.
 */
final class SettingsFile {
    private static final Pattern BLANK = Pattern.compile("\\s+|[#;][^\\n]*");
    private static final Pattern SECTION =
            Pattern.compile("\\[([A-Za-z0-9.-]+)(?:[ \\t]+\"((?:[^\"\\\\\\n]|\\\\.)*+)\")?]");
    private static final Pattern NAME = Pattern.compile("([A-Za-z][A-Za-z0-9-]*)[ \\t]*(=|(?=\\n))");

    private final Path file;
    private final String text;
    private int at;

    private SettingsFile(Path file) throws IOException {
        this.file = file;
        this.text = RuleFiles.text(file) + "\n\n";
    }

    static List<Setting> read(Path file) throws IOException {
        return new SettingsFile(file).settings();
    }

    private List<Setting> settings() {
        var settings = new ArrayList<Setting>();
        String section = "";
        Matcher next = BLANK.matcher(text);
        while (at < text.length()) {
            if (takes(next, SECTION)) {
                String subsection = next.group(2);
                section = next.group(1).toLowerCase(Locale.ROOT) + "."
                        + (subsection == null ? "" : subsection.replaceAll("\\\\(.)", "$1") + ".");
            } else if (takes(next, NAME)) {
                settings.add(new Setting(section + next.group(1), next.group(2).isEmpty() ? "true" : value()));
            } else if (!takes(next, BLANK)) {
                throw mistake();
            }
        }
        return settings;
    }

    private boolean takes(Matcher next, Pattern pattern) {
        boolean found = next.usePattern(pattern).region(at, text.length()).lookingAt();
        at = found ? next.end() : at;
        return found;
    }

    private String value() {
        var value = new StringBuilder();
        int withoutTrailingBlanks = 0;
        boolean quoted = false;
        for (char c = text.charAt(at); c != '\n' && (quoted || (c != '#' && c != ';')); c = text.charAt(++at)) {
            if (!quoted && Character.isWhitespace(c)) {
                value.append(value.isEmpty() ? "" : c);
                continue;
            }
            switch (c) {
                case '"' -> quoted = !quoted;
                case '\\' -> value.append(escaped(text.charAt(++at)));
                default -> value.append(c);
            }
            withoutTrailingBlanks = value.length();
        }
        if (quoted) {
            throw mistake();
        }
        return value.substring(0, withoutTrailingBlanks);
    }

    private String escaped(char c) {
        return switch (c) {
            case '\n' -> "";
            case 'n' -> "\n";
            case 't' -> "\t";
            case 'b' -> "\b";
            case '"', '\\' -> String.valueOf(c);
            default -> throw mistake();
        };
    }

    private Problem mistake() {
        long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
        return Problem.usage("Git's settings have a mistake in line " + line + " of " + file
                + ", so nothing was changed. Mend that line.");
    }
}
