package loginkata.extract.write;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;

/** Writes fields, and the parameters and variables that stand for them. */
record Fields(Owner owner, Style style, Edits code) {
    /** The fields that share the declaration, as in {@code int a, b;}. */
    List<Member> declaredWith(Member field) {
        return owner.members().stream()
                .filter(other -> other.extent().equals(field.extent()))
                .toList();
    }

    Draft name(Member member) {
        return new Draft().copy(owner.unit().source(), member.name());
    }

    Draft type(Member field) {
        Tree type = ((VariableTree) field.tree()).getType();
        String brackets = "";
        while (type instanceof ArrayTypeTree array
                && owner.unit().span(type).end() > field.name().start()) {
            type = array.getType();
            brackets += "[]";
        }
        return code.apply(owner.unit().span(type)).add(brackets);
    }

    /** The type, with what is said about null. */
    Draft annotatedType(Member field) {
        var result = new Draft();
        new Heading(owner, field)
                .annotations((type, text) -> Symbols.name(type).contains("Null"))
                .forEach(annotation -> result.add(code.apply(annotation)).add(" "));
        return result.add(type(field));
    }

    Draft parameter(Member field) {
        return Draft.of(style.finalParameters() ? "final " : "")
                .add(annotatedType(field))
                .add(" ")
                .add(name(field));
    }

    /** The initialiser as an expression that can stand anywhere. */
    Draft value(Member field) {
        Tree value = field.initialiser().orElseThrow().getLeaf();
        Draft text = code.apply(owner.unit().span(value));
        return value instanceof NewArrayTree array && array.getType() == null
                ? Draft.of("new ").add(type(field)).add(" ").add(text)
                : text;
    }

    /** A declaration for this field alone, without comments. */
    Draft alone(Member field, Edits heading) {
        Member first = declaredWith(field).get(0);
        Draft start = heading.apply(
                new Span(owner.unit().span(first.tree()).start(), first.name().start()));
        int end = field.own().end() - 1;
        return start.add(heading.apply(new Span(field.name().start(), end))).add(";");
    }

    /** From the end of the name to the end of the value. */
    Span initialisation(Member field) {
        int equals = owner.unit()
                .source()
                .tokens()
                .find("=", field.name().end())
                .orElseThrow()
                .start();
        int start =
                owner.unit().source().text(new Span(0, equals)).stripTrailing().length();
        return new Span(
                start,
                owner.unit().span(field.initialiser().orElseThrow().getLeaf()).end());
    }

    /** Puts the comments of the whole declaration around one of its parts. */
    Draft commented(Member first, Draft part) {
        List<Member> group = declaredWith(first);
        Source source = owner.unit().source();
        return new Draft()
                .copy(source, new Span(first.extent().start(), first.own().start()))
                .add(part)
                .copy(
                        source,
                        new Span(
                                group.get(group.size() - 1).own().end(),
                                first.extent().end()));
    }
}
