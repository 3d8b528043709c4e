package loginkata.extract.write;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import loginkata.extract.cut.Cut;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens.Token;

/** Writes the moved methods, and their headings for the interface. */
final class Methods {
    private final Cut cut;
    private final Owner owner;
    private final Names names;
    private final Style style;
    private final Fields fields;

    Methods(Names names, Style style, Fields fields) {
        this.cut = names.cut();
        this.owner = cut.owner();
        this.names = names;
        this.style = style;
        this.fields = fields;
    }

    boolean isInInterface(Member member) {
        return cut.wish().front().isPresent() && member.isInstanceMethod() && cut.isExposed(member);
    }

    Draft moved(Member method) {
        var heading = new Heading(owner, method);
        Edits edits = signature(method);
        Set<Modifier> keywords = heading.otherKeywords();
        // The delegate takes the lock. In a final class, only @SafeVarargs needs a final method.
        keywords.removeAll(List.of(Modifier.SYNCHRONIZED, Modifier.DEFAULT));
        if (method.isStatic() || !cut.isHeld() || method.element().getAnnotation(SafeVarargs.class) == null) {
            keywords.remove(Modifier.FINAL);
        }
        if (!cut.isHeld()) {
            keywords.add(Modifier.STATIC);
        }
        boolean implementing = isInInterface(method);
        if (implementing || (method.isPublished() && cut.handedOver().contains(method)) || overridesObject(method)) {
            keywords.add(Modifier.PUBLIC);
        } else if (!cut.isExposed(method)) {
            keywords.add(Modifier.PRIVATE);
        }
        heading.removeComments(
                comment -> comment.isJavadoc()
                        && (implementing
                                || (inheritsDoc(comment) && cut.routes().leavesStandIn(method))),
                edits);
        List<? extends TypeParameterTree> own = ((MethodTree) method.tree()).getTypeParameters();
        boolean generic = needsTypeParameters(method);
        heading.setKeywords(
                keywords,
                generic && own.isEmpty() ? Draft.of("<").add(typeParameters()).add("> ") : new Draft(),
                edits);
        if (generic && !own.isEmpty()) {
            edits.lead(owner.unit().span(own.get(0)).start(), typeParameters().add(", "));
        }
        if (implementing || overridesObject(method)) {
            edits.lead(
                    owner.unit().span(method.tree()).start(), Draft.of("@Override" + style.newline() + style.indent()));
        }
        return edits.apply(method.extent());
    }

    Draft declared(Member method) {
        var heading = new Heading(owner, method);
        Edits edits = signature(method);
        heading.removeComments(comment -> !comment.isJavadoc() || inheritsDoc(comment), edits);
        heading.removeAnnotations((type, text) -> Symbols.name(type).matches("SuppressWarnings|SafeVarargs"), edits);
        heading.setKeywords(Set.of(), edits);
        int body = owner.unit().span(method.body().orElseThrow()).start();
        int end = owner.unit().source().text(new Span(0, body)).stripTrailing().length();
        return edits.apply(new Span(method.extent().start(), end)).add(";");
    }

    static boolean inheritsDoc(Token comment) {
        return comment.text().contains("{@inheritDoc}");
    }

    private boolean overridesObject(Member method) {
        return cut.isHeld()
                && method.overridesObject()
                && cut.link().valuesOf(method).isEmpty();
    }

    private Edits signature(Member method) {
        Edits edits = fields.code().copy();
        new Heading(owner, method)
                .removeAnnotations(
                        (type, text) -> Symbols.name(type).equals("Override") || !Annotations.isHarmless(type), edits);
        List<? extends VariableTree> parameters = ((MethodTree) method.tree()).getParameters();
        int open = owner.unit()
                .source()
                .tokens()
                .find("(", method.name().end())
                .orElseThrow()
                .end();
        if (cut.link().takeOwner().contains(method)) {
            String first = (style.finalParameters() ? "final " : "") + names.ownerType() + " " + names.back();
            edits.lead(
                    parameters.isEmpty()
                            ? open
                            : owner.unit().span(parameters.get(0)).start(),
                    Draft.of(first + (parameters.isEmpty() ? "" : ", ")));
        }
        List<Draft> values =
                cut.link().valuesOf(method).stream().map(fields::parameter).toList();
        if (!values.isEmpty()) {
            int end = parameters.isEmpty()
                    ? open
                    : owner.unit().span(parameters.get(parameters.size() - 1)).end();
            edits.replace(
                    Span.at(end), Draft.of(parameters.isEmpty() ? "" : ", ").add(Draft.join(", ", values)));
        }
        return edits;
    }

    /** A method that becomes static can no longer use the type parameters of a class. */
    private boolean needsTypeParameters(Member method) {
        return !cut.isHeld()
                && !method.isStatic()
                && !owner.type().getTypeParameters().isEmpty()
                && (cut.link().takeOwner().contains(method)
                        || Stream.concat(Stream.of(method), cut.link().valuesOf(method).stream())
                                .anyMatch(names::needsTypeParameters));
    }

    Draft typeParameters() {
        return Draft.join(
                ", ",
                owner.tree().getTypeParameters().stream()
                        .map(tree -> fields.code().apply(owner.unit().span(tree)))
                        .toList());
    }
}
