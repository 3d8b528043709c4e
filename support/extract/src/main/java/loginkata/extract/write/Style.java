package loginkata.extract.write;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Lines;

/**
 * How the file is laid out, so that new code looks like the old.
 *
 * @param step one level of indentation
 * @param indent that of the members of the class
 * @param width how long a line may be
 */
record Style(String newline, String step, String indent, boolean braceOnOwnLine, boolean finalParameters, int width) {
    private static final int NARROWEST = 100;
    private static final int WIDEST = 160;

    static Style of(Owner owner) {
        Unit unit = owner.unit();
        Lines lines = unit.source().lines();
        String outer = lines.indent(unit.span(owner.tree()).start());
        String indent = owner.members().stream()
                .map(member -> lines.indent(member.extent().start()))
                .filter(each -> each.length() > outer.length())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(outer + "    ");
        List<Member> methods = owner.members().stream()
                .filter(method -> method.body().isPresent())
                .toList();
        List<VariableTree> parameters = methods.stream()
                .<VariableTree>flatMap(method -> ((MethodTree) method.tree()).getParameters().stream())
                .toList();
        int[] lengths =
                unit.source().text().lines().mapToInt(String::length).sorted().toArray();
        int longest = lengths[lengths.length * 99 / 100];
        return new Style(
                lines.newline(),
                indent.substring(outer.length()),
                indent,
                most(
                        methods,
                        method -> lines.startsLine(
                                unit.span(method.body().orElseThrow()).start())),
                most(
                        parameters,
                        parameter -> parameter.getModifiers().getFlags().contains(Modifier.FINAL)),
                Math.min(WIDEST, Math.max(NARROWEST, longest)));
    }

    private static <T> boolean most(List<T> all, Predicate<T> test) {
        return 2 * all.stream().filter(test).count() > all.size();
    }

    /** The part of the indentation that a top-level class does not have. */
    String surplus() {
        return indent.substring(0, indent.length() - step.length());
    }

    String nextMember() {
        return newline + newline + indent;
    }

    String opening(String headingIndent) {
        return (braceOnOwnLine ? newline + headingIndent : " ") + "{";
    }

    Draft method(Draft heading, List<Draft> statements) {
        return new Draft()
                .add(heading)
                .add(braceOnOwnLine ? newline + indent : " ")
                .add(body(statements));
    }

    Draft body(List<Draft> statements) {
        if (statements.isEmpty() && !braceOnOwnLine) {
            return Draft.of("{}");
        }
        Draft body = Draft.of("{");
        statements.forEach(statement -> body.add(newline + indent + step).add(statement));
        return body.add(newline + indent + "}");
    }

    /** A list in parentheses after {@code start}, on one line if it fits. */
    Draft list(Draft start, List<Draft> items, String lineIndent) {
        Draft joined = Draft.join(", ", items);
        String continuation = newline + lineIndent + step + step;
        Draft result = new Draft().add(start).add("(");
        if (items.isEmpty() || fits(lineIndent + result.text() + joined.text())) {
            return result.add(joined).add(")");
        }
        return result.add(continuation)
                .add(fits(continuation + joined.text()) ? joined : Draft.join("," + continuation, items))
                .add(")");
    }

    /** {@code variable = call(items)}. If it is too long, the whole call goes to the next line where it fits there. */
    Draft assignment(Draft variable, Draft call, List<Draft> items, String lineIndent) {
        String value = call.text() + "(" + Draft.join(", ", items).text();
        String deeper = lineIndent + step + step;
        boolean below = !fits(lineIndent + variable.text() + " = " + value) && fits(deeper + value);
        return below
                ? variable.add(" =" + newline + deeper).add(list(call, items, deeper))
                : list(variable.add(" = ").add(call), items, lineIndent);
    }

    private boolean fits(String line) {
        return line.length() + ") {".length() <= width;
    }
}
