package loginkata.coach.git;

import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;

/** What git does to a file's bytes between the disk and a commit. */
public final class Conversions {
    private enum Kind {
        BINARY,
        TEXT,
        GUESSED
    }

    private final Settings settings;
    private final AttributeRules rules;

    public Conversions(Settings settings, RuleFiles files) throws IOException {
        this.settings = settings;
        this.rules = new AttributeRules(settings, files);
    }

    /** The attribute that asks for more than other line ends, such as {@code filter=lfs}. Only git can do that. */
    public Optional<String> filterOf(String path) throws IOException {
        Attributes attributes = rules.of(path);
        String filter = attributes.getValue("filter");
        String encoding = attributes.getValue("working-tree-encoding");
        if (filter != null && isDefined(filter)) {
            return Optional.of("filter=" + filter);
        }
        if (encoding != null && !encoding.matches("(?i)(utf-?8)?")) {
            return Optional.of("working-tree-encoding=" + encoding);
        }
        return attributes.isSet("ident") ? Optional.of("ident") : Optional.empty();
    }

    public EolStreamType intoGit(String path) throws IOException {
        return switch (kindOf(rules.of(path))) {
            case BINARY -> EolStreamType.DIRECT;
            case TEXT -> EolStreamType.TEXT_LF;
            case GUESSED -> EolStreamType.AUTO_LF;
        };
    }

    public EolStreamType ontoDisk(String path) throws IOException {
        Attributes attributes = rules.of(path);
        Kind kind = kindOf(attributes);
        if (kind == Kind.BINARY || !wantsCrLf(attributes)) {
            return EolStreamType.DIRECT;
        }
        return kind == Kind.TEXT ? EolStreamType.TEXT_CRLF : EolStreamType.AUTO_CRLF;
    }

    private boolean isDefined(String filter) {
        return Stream.of("clean", "smudge", "process", "required")
                .anyMatch(part -> settings.isTrue("filter." + filter + "." + part, false));
    }

    private Kind kindOf(Attributes attributes) {
        // "crlf" is the older name.
        String text = attributes.isUnspecified("text") ? "crlf" : "text";
        if (attributes.isUnset(text)) {
            return Kind.BINARY;
        }
        if ("auto".equals(attributes.getValue(text))) {
            return Kind.GUESSED;
        }
        if (!attributes.isUnspecified(text) || attributes.isCustom("eol")) {
            return Kind.TEXT;
        }
        return settings.isTrue("core.autocrlf", false) ? Kind.GUESSED : Kind.BINARY;
    }

    private boolean wantsCrLf(Attributes attributes) {
        if (attributes.isCustom("eol") || "input".equals(attributes.getValue("crlf"))) {
            return "crlf".equals(attributes.getValue("eol"));
        }
        if (settings.isTrue("core.autocrlf", false)) {
            return !settings.get("core.autocrlf").orElseThrow().equalsIgnoreCase("input");
        }
        String eol = settings.get("core.eol").orElse("native");
        return eol.equalsIgnoreCase("crlf") || (eol.equalsIgnoreCase("native") && File.separatorChar == '\\');
    }
}
