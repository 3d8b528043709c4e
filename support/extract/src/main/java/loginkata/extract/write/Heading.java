package loginkata.extract.write;

import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens.Token;

/** The part of a declaration before its name: comments, annotations and keywords. */
record Heading(Owner owner, Member member) {
    private static final List<Modifier> VISIBILITIES = List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE);

    private Unit unit() {
        return owner.unit();
    }

    /** The keywords as they are written, without the visibility. */
    Set<Modifier> otherKeywords() {
        Set<Modifier> keywords = new TreeSet<>();
        keywordsOf(member.tree(), unit())
                .forEach(token -> keywords.add(Modifier.valueOf(token.text().toUpperCase(Locale.ROOT))));
        keywords.removeAll(VISIBILITIES);
        return keywords;
    }

    /** Writes these keywords in place of the present ones, in the usual order. */
    void setKeywords(Set<Modifier> keywords, Edits edits) {
        setKeywords(keywords, new Draft(), edits);
    }

    void setKeywords(Set<Modifier> keywords, Draft typeParameters, Edits edits) {
        List<Token> present = keywordsOf(member.tree(), unit());
        String text =
                new TreeSet<>(keywords).stream().map(keyword -> keyword + " ").collect(Collectors.joining());
        int start = present.isEmpty() ? afterModifiers() : present.get(0).span().start();
        edits.lead(start, Draft.of(text).add(typeParameters));
        present.forEach(token -> delete(token.span(), unit(), edits));
    }

    private int afterModifiers() {
        return unit().isWritten(member.modifiers())
                ? next(unit().span(member.modifiers()).end(), unit())
                : unit().span(member.tree()).start();
    }

    /** Removes {@code private} from any declaration of the file. */
    static void open(Tree declaration, Unit unit, Edits edits) {
        keywordsOf(declaration, unit).stream()
                .filter(token -> token.text().equals("private"))
                .forEach(token -> delete(token.span(), unit, edits));
    }

    List<Token> comments() {
        return unit().source()
                .tokens()
                .in(new Span(member.extent().start(), unit().span(member.tree()).start()))
                .toList();
    }

    void removeComments(Predicate<Token> which, Edits edits) {
        comments().stream().filter(which).forEach(comment -> delete(comment.span(), unit(), edits));
    }

    /** @param which is given the type of each annotation, and its text */
    void removeAnnotations(BiPredicate<Element, String> which, Edits edits) {
        annotations(which).forEach(annotation -> delete(annotation, unit(), edits));
    }

    List<Span> annotations(BiPredicate<Element, String> which) {
        var modifiers = new TreePath(member.path(), member.modifiers());
        return member.modifiers().getAnnotations().stream()
                .filter(annotation -> owner.program()
                        .element(new TreePath(new TreePath(modifiers, annotation), annotation.getAnnotationType()))
                        .filter(type -> which.test(type, unit().text(annotation)))
                        .isPresent())
                .map(unit()::span)
                .toList();
    }

    private static List<Token> keywordsOf(Tree declaration, Unit unit) {
        ModifiersTree modifiers = Nodes.modifiers(declaration);
        if (!unit.isWritten(modifiers)) {
            return List.of();
        }
        Set<String> keywords =
                Stream.of(Modifier.values()).map(Modifier::toString).collect(Collectors.toSet());
        return unit.source()
                .tokens()
                .in(unit.span(modifiers))
                .filter(token -> keywords.contains(token.text()))
                .filter(token -> modifiers.getAnnotations().stream()
                        .noneMatch(annotation -> unit.span(annotation).contains(token.span())))
                .toList();
    }

    private static void delete(Span span, Unit unit, Edits edits) {
        edits.delete(new Span(span.start(), next(span.end(), unit)));
    }

    private static int next(int offset, Unit unit) {
        return unit.source()
                .tokens()
                .from(offset)
                .findFirst()
                .map(token -> token.span().start())
                .orElse(offset);
    }
}
