package loginkata.extract.write;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Tie;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Lines;
import loginkata.extract.text.Rewrite;
import loginkata.extract.text.Span;

/** Rewrites the file that the members leave. */
final class OldClass {
    private final Cut cut;
    private final Owner owner;
    private final Unit unit;
    private final Names names;
    private final Style style;
    private final Edits code;
    private final Fields fields;
    private final Holder holder;

    OldClass(Names names, Style style) {
        this.cut = names.cut();
        this.owner = cut.owner();
        this.unit = owner.unit();
        this.names = names;
        this.style = style;
        this.code = new Edits(unit.source());
        this.fields = new Fields(owner, style, code);
        this.holder = new Holder(names, style, fields);
    }

    Rewrite rewrite() {
        owner.references().stream()
                .filter(use -> use.isWritten() && cut.routes().isDirect(use) && !cut.isGiving(use))
                .filter(use -> !cut.move().carries(use)
                        || use.target() instanceof TypeElement
                        || isInDeclarationThatStays(use))
                .forEach(this::redirect);
        Javadoc.follow(unit, cut, cut.wish().name(), code);
        Edits edits = code.copy();
        List<Span> gone = new ArrayList<>();
        boolean holderPlaced = !cut.isHeld();
        for (Member member : owner.members()) {
            List<Member> group = member.isField() ? fields.declaredWith(member) : List.of(member);
            if (!group.get(0).equals(member)
                    || group.stream()
                            .noneMatch(each -> cut.move().moves(each.element())
                                    || cut.opened().containsKey(each.element()))) {
                continue;
            }
            List<Draft> remains = remains(group);
            if (remains.isEmpty() && !holderPlaced && holder.belongsAt(member.extent())) {
                edits.replace(member.extent(), holder.declaration());
                holderPlaced = true;
            } else if (remains.isEmpty()) {
                gone.add(member.extent());
            } else {
                edits.replace(member.extent(), Draft.join(style.newline() + style.indent(), remains));
            }
        }
        cut.opened().keySet().stream()
                .filter(element ->
                        owner.member(element).isEmpty() && !cut.move().carries(element))
                .flatMap(element -> owner.program().declaration(element).stream())
                .filter(declaration -> owner.memberAt(
                                unit.span(declaration.getLeaf()).start())
                        .filter(around -> cut.opened().containsKey(around.element()))
                        .isEmpty())
                .forEach(declaration -> Heading.open(declaration.getLeaf(), unit, edits));
        if (!holderPlaced) {
            holder.declare(edits);
        }
        gone.addAll(holder.create(edits));
        holder.accessor().ifPresent(accessor -> addAfterConstructors(accessor, edits));
        new Loans(names, style).methods().forEach(method -> addAtEnd(method, edits));
        edits.deleteLines(gone);
        new Imports(unit, owner.program()).dropUnused(edits);
        return Rewrite.of(
                unit.source(), LongLines.wrapped(edits.apply(unit.source().all()), style));
    }

    private void addAfterConstructors(Draft method, Edits edits) {
        owner.constructors().stream()
                .map(TreePath::getLeaf)
                .filter(unit::isWritten)
                .mapToInt(tree -> unit.source().endWithComment(unit.span(tree).end()))
                .max()
                .ifPresentOrElse(
                        end -> edits.replace(
                                Span.at(end), Draft.of(style.nextMember()).add(method)),
                        () -> addAtEnd(method, edits));
    }

    private void addAtEnd(Draft method, Edits edits) {
        Lines lines = unit.source().lines();
        int closing = unit.span(owner.tree()).end() - 1;
        boolean spaced = lines.hasBlankLineAbove(closing);
        edits.replace(
                Span.at(lines.startsLine(closing) ? lines.start(closing) : closing),
                Draft.of((spaced ? "" : style.newline()) + style.indent())
                        .add(method)
                        .add(style.newline() + (spaced ? style.newline() : "")));
    }

    /** A constant in an annotation of a delegate. */
    private boolean isInDeclarationThatStays(Reference use) {
        return Symbols.isConstant(use.target())
                && cut.move()
                        .member(use.target())
                        .filter(cut.routes()::leavesStandIn)
                        .isEmpty();
    }

    private void redirect(Reference use) {
        var uses = new UseEdits(code, names);
        Member member = cut.move().member(use.target()).orElseThrow();
        Optional<NewClassTree> creation = Tie.creation(use).filter(inner -> !member.isStatic());
        if (member.isInstanceField()) {
            uses.throughHolder(use, member);
        } else if (creation.isPresent()) {
            code.insert(unit.span(creation.get()).start(), names.holder() + ".");
        } else if (member.isInstanceMethod() && cut.isHeld()) {
            uses.extend(use, names.holder());
        } else {
            uses.qualify(use, cut.wish().name());
        }
        if (member.isInstanceMethod()) {
            boolean nested = use.enclosingClass()
                    .filter(around -> around.getLeaf().equals(owner.tree()))
                    .isEmpty();
            String self = nested ? Symbols.name(owner.type()) + ".this" : "this";
            Set<String> variables = Nodes.variablesIn(Nodes.above(use.path())
                    .filter(around -> around.getParentPath().getLeaf().equals(owner.tree()))
                    .findFirst()
                    .orElseThrow());
            uses.addArguments(
                    use,
                    Optional.of(self).filter(first -> cut.link().takeOwner().contains(member)),
                    cut.link().valuesOf(member).stream()
                            .map(Member::simpleName)
                            .map(name -> nested || variables.contains(name) ? self + "." + name : name)
                            .toList());
        }
    }

    /** What stands where the declaration stood. */
    private List<Draft> remains(List<Member> group) {
        Member first = group.get(0);
        if (group.size() == 1) {
            return remainsOf(first).map(changes -> changes.apply(first.extent())).stream()
                    .toList();
        }
        List<Draft> remains = new ArrayList<>();
        for (Member field : group) {
            remainsOf(field).map(changes -> fields.alone(field, changes)).ifPresent(remains::add);
        }
        if (!remains.isEmpty()) {
            remains.set(0, fields.commented(first, remains.get(0)));
        }
        return remains;
    }

    private Optional<Edits> remainsOf(Member member) {
        Edits edits = code.copy();
        cut.opened().keySet().stream()
                .filter(element -> element.equals(member.element())
                        || (!cut.move().carries(element)
                                && owner.memberAround(element).equals(Optional.of(member))))
                .flatMap(element -> owner.program().declaration(element).stream())
                .forEach(declaration -> Heading.open(declaration.getLeaf(), unit, edits));
        if (!cut.move().moves(member.element())) {
            return Optional.of(edits);
        }
        if (!cut.routes().leavesStandIn(member)) {
            return Optional.empty();
        }
        var heading = new Heading(owner, member);
        heading.removeComments(
                comment -> !comment.isJavadoc() || !(member.isPublished() || Methods.inheritsDoc(comment)), edits);
        if (member.isMethod()) {
            heading.removeAnnotations(
                    (type, text) -> text.matches("@SuppressWarnings\\(\"(unchecked|fallthrough|resource|boxing)\"\\)")
                            && !((ExecutableElement) member.element()).isVarArgs(),
                    edits);
            edits.replace(
                    new Span(
                            unit.span(member.body().orElseThrow()).start(),
                            member.extent().end()),
                    style.body(List.of(delegation(member))));
        } else {
            edits.replace(
                    fields.initialisation(member),
                    Draft.of(" = " + cut.wish().name() + ".").add(fields.name(member)));
        }
        return Optional.of(edits);
    }

    private Draft delegation(Member method) {
        List<Draft> arguments = new ArrayList<>();
        if (cut.link().takeOwner().contains(method)) {
            arguments.add(Draft.of("this"));
        }
        for (VariableTree parameter : ((MethodTree) method.tree()).getParameters()) {
            arguments.add(new Draft().copy(unit.source(), unit.name(parameter).orElseThrow()));
        }
        cut.link().valuesOf(method).forEach(field -> arguments.add(fields.name(field)));
        boolean returns = ((ExecutableElement) method.element()).getReturnType().getKind() != TypeKind.VOID;
        String target = method.isStatic() || !cut.isHeld() ? cut.wish().name() : names.holder();
        return style.list(
                        Draft.of((returns ? "return " : "") + target + ".").add(fields.name(method)),
                        arguments,
                        style.indent() + style.step())
                .add(";");
    }
}
