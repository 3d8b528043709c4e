package loginkata.coach.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.attributes.AttributesRule;

/** What {@code git check-attr} would answer. JGit answers only in the middle of a walk, and reads fewer files. */
final class AttributeRules {
    private static final String MACRO = "[attr]";
    private static final Pattern LINE = Pattern.compile("\\s*(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^#\\s]\\S*))(.*)");

    private final RuleFiles files;
    private final boolean anyCase;
    private final List<AttributesRule> weakest;
    private final List<AttributesRule> strongest;
    private final Map<String, List<Attribute>> macros = new HashMap<>();
    private final Map<String, List<AttributesRule>> byFolder = new HashMap<>();

    AttributeRules(Settings settings, RuleFiles files) throws IOException {
        this.files = files;
        anyCase = settings.isTrue("core.ignoreCase", false);
        Environment environment = settings.environment();
        String system =
                environment.isTrue("GIT_ATTR_NOSYSTEM") ? "" : RuleFiles.text(environment.systemFile("attributes"));
        String user = RuleFiles.text(settings.file("core.attributesFile", "attributes"));
        weakest = parse(MACRO + "binary -diff -merge -text\n" + system + "\n" + user, true);
        byFolder.put("", parse(RuleFiles.text(files.read(".gitattributes")), true));
        strongest = parse(RuleFiles.text(settings.folders().common().resolve("info/attributes")), true);
    }

    Attributes of(String path) throws IOException {
        var found = new Attributes();
        apply(strongest, path, found);
        int slash = path.length();
        do {
            slash = path.lastIndexOf('/', slash - 1);
            apply(rulesOf(path.substring(0, slash + 1)), path.substring(slash + 1), found);
        } while (slash >= 0);
        apply(weakest, path, found);
        return found;
    }

    private void apply(List<AttributesRule> rules, String path, Attributes found) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            if (rules.get(i).isMatch(fold(path), false)) {
                fill(rules.get(i).getAttributes(), found);
            }
        }
    }

    /** Goes from the strongest to the weakest, so the first value of an attribute stays. */
    private void fill(List<Attribute> attributes, Attributes found) {
        for (int i = attributes.size() - 1; i >= 0; i--) {
            Attribute attribute = attributes.get(i);
            if (!found.containsKey(attribute.getKey())) {
                found.put(attribute);
                if (attribute.getState() == Attribute.State.SET) {
                    fill(macros.getOrDefault(attribute.getKey(), List.of()), found);
                }
            }
        }
    }

    private List<AttributesRule> rulesOf(String folder) throws IOException {
        List<AttributesRule> rules = byFolder.get(folder);
        if (rules == null) {
            rules = parse(RuleFiles.text(files.read(folder + ".gitattributes")), false);
            byFolder.put(folder, rules);
        }
        return rules;
    }

    private List<AttributesRule> parse(String text, boolean mayDefineMacros) {
        var rules = new ArrayList<AttributesRule>();
        for (Matcher line :
                text.lines().map(LINE::matcher).filter(Matcher::matches).toList()) {
            String pattern = line.group(1) == null ? line.group(2) : line.group(1);
            var rule = new AttributesRule(fold(pattern), line.group(3));
            if (!pattern.startsWith(MACRO)) {
                rules.add(rule);
            } else if (mayDefineMacros) {
                macros.put(pattern.substring(MACRO.length()), rule.getAttributes());
            }
        }
        return rules;
    }

    private String fold(String text) {
        return anyCase ? text.toLowerCase(Locale.ROOT) : text;
    }
}
