package loginkata.extract.write;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import loginkata.extract.cut.Birth;
import loginkata.extract.cut.Constructor;
import loginkata.extract.cut.Cut;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Lines;
import loginkata.extract.text.Span;

/** The field through which the old class reaches the new object: its declaration, its value and its accessor. */
final class Holder {
    private final Cut cut;
    private final Owner owner;
    private final Unit unit;
    private final Names names;
    private final Style style;
    private final Fields fields;

    Holder(Names names, Style style, Fields fields) {
        this.cut = names.cut();
        this.owner = cut.owner();
        this.unit = owner.unit();
        this.names = names;
        this.style = style;
        this.fields = fields;
    }

    boolean belongsAt(Span declaration) {
        int offset = cut.birth().orElseThrow().offset();
        return offset == declaration.start() || offset == declaration.end();
    }

    Draft declaration() {
        Birth birth = cut.birth().orElseThrow();
        Draft start =
                Draft.of((cut.opensHolder() ? "" : "private ") + "final " + names.holderType() + " " + names.holder());
        return birth.constructors().isEmpty()
                ? creation(start, birth.shared().stream().map(fields::name).toList(), style.indent())
                : start.add(";");
    }

    void declare(Edits edits) {
        int offset = cut.birth().orElseThrow().offset();
        Optional<Member> before = owner.members().stream()
                .filter(member -> member.extent().end() == offset)
                .findFirst();
        if (before.isPresent()) {
            boolean spaced = !new Heading(owner, before.get()).comments().isEmpty();
            edits.replace(
                    Span.at(offset),
                    Draft.of(spaced ? style.nextMember() : style.newline() + style.indent())
                            .add(declaration()));
        } else {
            boolean fieldFollows = owner.members().stream()
                    .anyMatch(member -> member.extent().start() == offset
                            && member.isField()
                            && member.own().start() == offset);
            edits.replace(
                    Span.at(offset),
                    declaration().add(fieldFollows ? style.newline() + style.indent() : style.nextMember()));
        }
    }

    /** Makes the new object in the constructors, and returns the statements that are no longer needed. */
    List<Span> create(Edits edits) {
        return cut.birth().stream()
                .flatMap(birth -> birth.constructors().stream()
                        .flatMap(constructor -> create(birth, constructor, edits).stream()))
                .toList();
    }

    private List<Span> create(Birth birth, Constructor constructor, Edits edits) {
        List<Member> needed = birth.awaited();
        List<TreePath> statements = constructor.until(needed);
        Span last = unit.span(statements.get(statements.size() - 1).getLeaf());
        Set<String> variables = new HashSet<>(Nodes.variablesIn(constructor.path()));
        boolean deferred = constructor.canDefer(birth.given(), needed);
        List<Span> gone = new ArrayList<>();
        List<Draft> arguments = new ArrayList<>();
        for (Member field : birth.given()) {
            Constructor.Assignment assignment = constructor.assignment(field).orElseThrow();
            Span statement = unit.span(assignment.statement().getLeaf());
            Span value = unit.span(assignment.value().getLeaf());
            List<Reference> reads = constructor.earlyReads(field, needed);
            if (reads.isEmpty()
                    ? deferred || constructor.isPlain(assignment.value())
                    : isOwnParameter(assignment, constructor)) {
                reads.forEach(read -> edits.replace(read.span(), field.simpleName()));
                arguments.add(
                        narrowed(field, assignment.value()).add(fields.code().apply(value)));
                gone.add(statement);
            } else {
                String local = Names.free(
                        name -> !variables.contains(name),
                        field.simpleName(),
                        "initial" + Names.capital(field.simpleName()));
                variables.add(local);
                reads.forEach(read -> edits.replace(read.span(), local));
                edits.replace(
                        new Span(statement.start(), value.start()),
                        Draft.of(style.finalParameters() ? "final " : "")
                                .add(fields.type(field))
                                .add(" " + local + " = "));
                arguments.add(Draft.of(local));
            }
        }
        birth.shared().forEach(field -> arguments.add(shared(field, constructor, variables)));
        Lines lines = unit.source().lines();
        boolean ownLine = lines.startsLine(last.start());
        String indent = ownLine ? lines.indent(last.start()) : style.indent() + style.step();
        boolean saysThis = unit.source().text(last).startsWith("this.");
        Draft statement = creation(Draft.of((saysThis ? "this." : "") + names.holder()), arguments, indent);
        if (gone.remove(last)) {
            edits.replace(last, statement);
        } else {
            edits.replace(
                    Span.at(unit.source().endWithComment(last.end())),
                    Draft.of(ownLine ? style.newline() + indent : " ").add(statement));
        }
        return gone;
    }

    private Draft shared(Member field, Constructor constructor, Set<String> variables) {
        return constructor
                .assignment(field)
                .filter(assignment -> isOwnParameter(assignment, constructor))
                .map(assignment ->
                        fields.code().apply(unit.span(assignment.value().getLeaf())))
                .orElseGet(() -> Draft.of(variables.contains(field.simpleName()) ? "this." : "")
                        .add(fields.name(field)));
    }

    /** After {@code this.rate = rate}, the parameter is as good as the field. */
    private boolean isOwnParameter(Constructor.Assignment assignment, Constructor constructor) {
        Program program = owner.program();
        return constructor.isPlain(assignment.value())
                && unit.text(assignment.value().getLeaf())
                        .equals(assignment.field().simpleName())
                && program.element(assignment.value())
                        .map(Element::asType)
                        .filter(type -> program.types()
                                .isSameType(type, assignment.field().element().asType()))
                        .isPresent();
    }

    /** An assignment narrows a constant such as {@code 1} to a byte by itself, but a call does not. */
    private Draft narrowed(Member field, TreePath value) {
        TypeKind kind = field.element().asType().getKind();
        boolean narrow = kind == TypeKind.BYTE || kind == TypeKind.SHORT || kind == TypeKind.CHAR;
        return Draft.of(
                narrow && value.getLeaf().getKind() == Tree.Kind.INT_LITERAL
                        ? "(" + field.element().asType() + ") "
                        : "");
    }

    private Draft creation(Draft start, List<Draft> values, String indent) {
        List<Draft> arguments = new ArrayList<>(values);
        if (cut.holdsOwner()) {
            arguments.add(0, Draft.of("this"));
        }
        String typeArguments = names.newTypeArguments();
        boolean diamond = !typeArguments.isEmpty() && unit.source().text().contains("<>");
        return style.assignment(
                        start,
                        Draft.of("new " + cut.wish().name() + (diamond ? "<>" : typeArguments)),
                        arguments,
                        indent)
                .add(";");
    }

    /** The method through which callers get the new object. */
    Optional<Draft> accessor() {
        if (cut.handedOver().stream().noneMatch(Member::isInstanceMethod)) {
            return Optional.empty();
        }
        boolean published =
                cut.handedOver().stream().anyMatch(method -> method.isInstanceMethod() && method.isPublished());
        return Optional.of(style.method(
                Draft.of((published ? "public " : "") + names.holderType() + " " + names.accessor() + "()"),
                List.of(Draft.of("return " + names.holder() + ";"))));
    }
}
