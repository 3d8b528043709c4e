package loginkata.extract.write;

import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Program;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens;
import loginkata.extract.text.Tokens.Token;

/** The imports of one file. */
final class Imports {
    private final Unit unit;
    private final Program program;
    private final Source source;
    private final List<? extends ImportTree> all;

    Imports(Unit unit, Program program) {
        this.unit = unit;
        this.program = program;
        this.source = unit.source();
        this.all = unit.tree().getImports();
    }

    /** The licence, the package and the imports of this file, as far as the new type needs them. */
    Draft preambleFor(Draft type, Set<String> more) {
        Predicate<ImportTree> needed = usedBy(type);
        List<? extends ImportTree> unused = all.stream().filter(needed.negate()).toList();
        Set<String> words = bareWords(type.text());
        List<String> added = more.stream()
                .filter(name -> words.contains(lastWord(name))
                        && all.stream().noneMatch(each -> name(each).equals(name)))
                .toList();
        String newline = source.lines().newline();
        var lines = new TreeMap<Integer, String>();
        for (ImportTree each : all) {
            if (!unused.contains(each)) {
                lines.put(unit.span(each).start(), unit.text(each));
            }
        }
        Draft preamble = new Draft().copy(source, new Span(0, endOfHeader()));
        preamble.add(preamble.isEmpty() ? "" : newline + newline);
        List<String> block = new ArrayList<>();
        int previous = -1;
        for (Map.Entry<Integer, String> line : lines.entrySet()) {
            if (previous >= 0
                    && source.text(new Span(previous, line.getKey())).lines().anyMatch(String::isBlank)) {
                block.add("");
            }
            block.add(line.getValue());
            previous = line.getKey();
        }
        for (String name : added) {
            String line = "import " + name + ";";
            block.add(
                    IntStream.range(0, block.size())
                            .filter(index -> !block.get(index).startsWith("import static")
                                    && block.get(index).compareTo(line) > 0)
                            .findFirst()
                            .orElse(block.size()),
                    line);
        }
        return block.isEmpty() ? preamble : preamble.add(String.join(newline, block) + newline + newline);
    }

    /** After the package line. Without one, after a comment at the very top that stands apart, such as a licence. */
    private int endOfHeader() {
        if (unit.tree().getPackage() != null) {
            return unit.span(unit.tree().getPackage()).end();
        }
        List<Token> start = source.tokens()
                .from(0)
                .takeWhile(token -> token.kind() == Tokens.Kind.COMMENT && !token.isJavadoc())
                .toList();
        return start.isEmpty() ? 0 : start.get(start.size() - 1).span().end();
    }

    /** Removes the imports that the edits make needless. Those that were needless before are not ours to touch. */
    void dropUnused(Edits edits) {
        if (all.isEmpty()) {
            return;
        }
        var rest =
                new Span(unit.span(all.get(all.size() - 1)).end(), source.text().length());
        Predicate<ImportTree> before = usedBy(new Draft().copy(source, rest));
        Predicate<ImportTree> after = usedBy(edits.apply(rest));
        edits.deleteLines(
                all.stream().filter(before.and(after.negate())).map(unit::span).toList());
    }

    /** Adds an import where the order of the others suggests. */
    void add(String name, Edits edits) {
        String line = "import " + name + ";";
        String newline = source.lines().newline();
        List<? extends ImportTree> plain =
                all.stream().filter(each -> !each.isStatic()).toList();
        Comparator<ImportTree> nearest =
                Comparator.comparingInt(each -> Arrays.mismatch(name(each).toCharArray(), name.toCharArray()));
        Optional<? extends ImportTree> earlier =
                plain.stream().filter(each -> name(each).compareTo(name) < 0).max(Comparator.comparing(Imports::name));
        Optional<? extends ImportTree> later =
                plain.stream().filter(each -> name(each).compareTo(name) > 0).min(Comparator.comparing(Imports::name));
        if (later.isPresent() && (earlier.isEmpty() || nearest.compare(later.get(), earlier.get()) > 0)) {
            edits.insert(source.lines().start(unit.span(later.get()).start()), line + newline);
        } else if (earlier.isPresent()) {
            edits.insert(source.lines().end(unit.span(earlier.get()).end()), line + newline);
        } else {
            int end = all.isEmpty()
                    ? endOfHeader()
                    : unit.span(all.get(all.size() - 1)).end();
            edits.insert(end, end == 0 ? line + newline + newline : newline + newline + line);
        }
    }

    private Predicate<ImportTree> usedBy(Draft code) {
        Set<String> words = bareWords(code.text());
        BitSet origins = code.origins();
        Set<String> homes = program.references(unit.path())
                .filter(use -> use.isBare()
                        && use.isWritten()
                        && origins.get(use.offset())
                        && words.contains(Symbols.name(use.target())))
                .map(use -> use.target().getEnclosingElement() + ".*")
                .collect(Collectors.toSet());
        // A static import on demand also brings in what its class inherits.
        return each -> name(each).endsWith("*")
                ? homes.contains(name(each)) || (each.isStatic() && inherits(each, homes))
                : words.contains(lastWord(name(each)));
    }

    private boolean inherits(ImportTree onDemand, Set<String> homes) {
        TypeElement type = program.elements().getTypeElement(name(onDemand).replace(".*", ""));
        return type != null
                && Hierarchy.ancestry(type).stream()
                        .skip(1)
                        .anyMatch(parent ->
                                !parent.toString().equals("java.lang.Object") && homes.contains(parent + ".*"));
    }

    /** The words that no dot leads to, in code and in the links of comments. */
    private static Set<String> bareWords(String code) {
        Set<String> words = new HashSet<>();
        String previous = "";
        for (Token token : new Tokens(code).from(0).toList()) {
            if (token.isJavadoc()) {
                Pattern.compile("@(?:link|linkplain|value|see|throws|exception)[\\s*]+(\\w*)[\\w.#]*(\\([^)]*\\))?")
                        .matcher(token.text())
                        .results()
                        .forEach(link -> words.addAll(List.of((link.group(1) + " " + link.group(2)).split("\\W+"))));
            } else if (token.kind() == Tokens.Kind.WORD && !previous.equals(".")) {
                words.add(token.text());
            }
            previous = token.kind() == Tokens.Kind.COMMENT ? previous : token.text();
        }
        return words;
    }

    private static String name(ImportTree each) {
        return String.valueOf(each.getQualifiedIdentifier());
    }

    private static String lastWord(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
