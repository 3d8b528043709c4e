package loginkata.extract.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import loginkata.extract.cut.Birth;
import loginkata.extract.cut.Cut;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Reference;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Lines;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Rewrite;
import loginkata.extract.text.Span;

/** Writes the new class, and the interface in front of it. */
final class NewClass {
    private final Cut cut;
    private final Owner owner;
    private final Names names;
    private final Style style;
    private final MovedCode code;
    private final Fields fields;
    private final Methods methods;

    NewClass(Names names, Style style) {
        this.cut = names.cut();
        this.owner = cut.owner();
        this.names = names;
        this.style = style;
        this.code = new MovedCode(names);
        this.fields = new Fields(owner, style, code.edits());
        this.methods = new Methods(names, style, fields);
    }

    Rewrite implementation() {
        List<Draft> parts = new ArrayList<>();
        parts.add(movedFields(true));
        parts.add(Draft.join(
                style.newline() + style.indent(),
                Stream.concat(copies(), Stream.of(movedFields(false)))
                        .filter(part -> !part.isEmpty())
                        .toList()));
        parts.add(constructor());
        cut.move().those(Member::isMethod).map(methods::moved).forEach(parts::add);
        accessors()
                .forEach(accessor -> parts.add(style.method(
                        Draft.of("@Override" + style.newline() + style.indent() + "public ")
                                .add(accessor.heading()),
                        List.of(accessor.statement()))));
        cut.move().those(Member::isType).map(this::type).forEach(parts::add);
        boolean published = Callers.arePublic(cut, method -> cut.wish().front().isEmpty() || method.isStatic());
        Draft heading = Draft.of(lockNote() + classAnnotations() + (published ? "public " : "") + "final class "
                        + cut.wish().name())
                .add(typeParameters())
                .add(cut.wish()
                        .front()
                        .map(front -> " implements " + names.holderType())
                        .orElse(""));
        return file(cut.wish().name(), heading, parts);
    }

    Rewrite front(String name) {
        List<Draft> parts = Stream.concat(
                        cut.move().those(methods::isInInterface).map(methods::declared),
                        accessors().stream().map(accessor -> accessor.heading().add(";")))
                .toList();
        if (parts.isEmpty()) {
            throw new Refusal(name + " would have no method, because no instance method moves that " + owner.name()
                    + " calls. Leave out --interface.");
        }
        return file(
                name,
                Draft.of((Callers.arePublic(cut, Member::isInstanceMethod) ? "public " : "") + "interface " + name)
                        .add(typeParameters()),
                parts);
    }

    private Rewrite file(String name, Draft heading, List<Draft> parts) {
        String newline = style.newline();
        Draft members = Draft.of(style.indent())
                .add(Draft.join(
                        style.nextMember(),
                        parts.stream().filter(part -> !part.isEmpty()).toList()));
        Draft type = heading.add(style.opening("") + newline)
                .add(members.dedent(style.surplus()))
                .add(newline + "}" + newline);
        Draft text = new Imports(owner.unit(), owner.program())
                .preambleFor(type, code.imports())
                .add(LongLines.wrapped(type, style));
        return Rewrite.sibling(owner.unit().source(), name, text);
    }

    private Draft typeParameters() {
        return names.isGeneric() ? Draft.of("<").add(methods.typeParameters()).add(">") : new Draft();
    }

    private String lockNote() {
        return cut.move()
                        .those(member -> member.is(Modifier.SYNCHRONIZED))
                        .findAny()
                        .isPresent()
                ? "/** Takes no lock itself: the synchronized methods of {@link " + owner.name() + "} guard it. */"
                        + style.newline()
                : "";
    }

    /** What the old class said about all its code still holds for the part that moves. */
    private String classAnnotations() {
        return owner.tree().getModifiers().getAnnotations().stream()
                .filter(annotation -> annotation
                        .getAnnotationType()
                        .toString()
                        .matches("SuppressWarnings|NullMarked|ParametersAreNonnullByDefault"))
                .map(annotation -> owner.unit().text(annotation) + style.newline())
                .filter(text -> !text.contains("(\"serial\")"))
                .collect(Collectors.joining());
    }

    private Draft movedFields(boolean statics) {
        var result = new Draft();
        Lines lines = owner.unit().source().lines();
        Span previous = null;
        for (Member field : cut.move()
                .those(member -> member.isField() && member.isStatic() == statics)
                .toList()) {
            boolean whole = movesAsWritten(field);
            if (whole && field.extent().equals(previous)) {
                continue;
            }
            if (previous != null) {
                boolean spaced = !field.extent().equals(previous)
                        && lines.hasBlankLineAbove(field.extent().start());
                result.add(spaced ? style.nextMember() : style.newline() + style.indent());
            }
            result.add(field(field, whole));
            previous = field.extent();
        }
        return result;
    }

    private boolean movesAsWritten(Member field) {
        List<Member> group = fields.declaredWith(field);
        return group.stream().allMatch(other -> cut.move().members().contains(other) && isOpen(other) == isOpen(field));
    }

    private Draft field(Member field, boolean whole) {
        Edits edits = code.edits().copy();
        List<Member> group = fields.declaredWith(field);
        var heading = new Heading(owner, group.get(0));
        Set<Modifier> keywords = heading.otherKeywords();
        if (field.isStatic() && field.is(Modifier.FINAL)) {
            keywords.addAll(List.of(Modifier.STATIC, Modifier.FINAL));
        }
        if (!isOpen(field)) {
            keywords.add(Modifier.PRIVATE);
        }
        heading.setKeywords(keywords, edits);
        cut.birth().stream()
                .flatMap(birth -> birth.late().stream())
                .filter(group::contains)
                .forEach(late -> edits.delete(fields.initialisation(late)));
        if (whole) {
            return edits.apply(field.extent());
        }
        boolean takesComments =
                field.equals(group.get(0)) && cut.move().members().containsAll(group);
        return takesComments ? fields.commented(field, fields.alone(field, edits)) : fields.alone(field, edits);
    }

    private boolean isOpen(Member field) {
        return cut.isExposed(field) && (field.isStatic() || cut.wish().front().isEmpty());
    }

    private Draft type(Member type) {
        Edits edits = code.edits().copy();
        var heading = new Heading(owner, type);
        Set<Modifier> keywords = heading.otherKeywords();
        if (!cut.isExposed(type)) {
            keywords.add(Modifier.PRIVATE);
        }
        heading.setKeywords(keywords, edits);
        cut.opened().keySet().stream()
                .filter(cut.move()::carries)
                .filter(element -> !cut.move().moves(element))
                .flatMap(element -> owner.program().declaration(element).stream())
                .forEach(declaration -> Heading.open(declaration.getLeaf(), owner.unit(), edits));
        return edits.apply(type.extent());
    }

    private Stream<Draft> copies() {
        return Stream.concat(
                cut.holdsOwner()
                        ? Stream.of(Draft.of("private final " + names.ownerType() + " " + names.back() + ";"))
                        : Stream.empty(),
                cut.link().shared().stream()
                        .map(field -> Draft.of("private final ")
                                .add(fields.annotatedType(field))
                                .add(" ")
                                .add(fields.name(field))
                                .add(";")));
    }

    private Draft constructor() {
        if (cut.birth().isEmpty()) {
            return style.method(Draft.of("private " + cut.wish().name() + "()"), List.of());
        }
        Birth birth = cut.birth().get();
        List<Draft> parameters = new ArrayList<>();
        List<Draft> statements = new ArrayList<>();
        if (cut.holdsOwner()) {
            parameters.add(
                    Draft.of((style.finalParameters() ? "final " : "") + names.ownerType() + " " + names.back()));
            statements.add(Draft.of("this." + names.back() + " = " + names.back() + ";"));
        }
        for (Member field : birth.arguments()) {
            parameters.add(fields.parameter(field));
            statements.add(assignment(field, fields.name(field)));
        }
        birth.late().forEach(field -> statements.add(assignment(field, fields.value(field))));
        if (parameters.isEmpty()) {
            return Callers.arePublic(cut, method -> cut.wish().front().isEmpty() || method.isStatic())
                    ? style.method(Draft.of(cut.wish().name() + "()"), List.of())
                    : new Draft();
        }
        return style.method(style.list(Draft.of(cut.wish().name()), parameters, style.indent()), statements);
    }

    private Draft assignment(Member field, Draft value) {
        return Draft.of("this.").add(fields.name(field)).add(" = ").add(value).add(";");
    }

    private record Accessor(Draft heading, Draft statement) {}

    private List<Accessor> accessors() {
        List<Accessor> accessors = new ArrayList<>();
        for (Member field : cut.move()
                .those(member -> member.isInstanceField() && cut.wish().front().isPresent())
                .toList()) {
            List<Reference> uses = cut.usesThroughHolder(field).toList();
            if (uses.stream().anyMatch(use -> !use.isAssigned())
                    && names.movedGetter(field).isEmpty()) {
                accessors.add(new Accessor(
                        fields.annotatedType(field).add(" " + names.getter(field) + "()"),
                        Draft.of("return ").add(fields.name(field)).add(";")));
            }
            if (uses.stream().anyMatch(Reference::isAssigned)) {
                accessors.add(new Accessor(
                        Draft.of("void " + names.setter(field) + "(")
                                .add(fields.parameter(field))
                                .add(")"),
                        assignment(field, fields.name(field))));
            }
        }
        return accessors;
    }
}
