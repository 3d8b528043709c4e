package loginkata.extract.write;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Getters;
import loginkata.extract.cut.Tie;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;

/** Makes the names in moved code mean, from inside the new class, what they meant in the old one. */
final class MovedCode {
    private final Cut cut;
    private final Owner owner;
    private final Names names;
    private final Edits edits;
    private final UseEdits uses;
    private final Set<String> imports = new TreeSet<>();

    MovedCode(Names names) {
        this.cut = names.cut();
        this.owner = cut.owner();
        this.names = names;
        this.edits = new Edits(owner.unit().source());
        this.uses = new UseEdits(edits, names);
        Stream<TreePath> typeParameters =
                owner.tree().getTypeParameters().stream().map(tree -> new TreePath(owner.path(), tree));
        Set<Tree> seen = new HashSet<>();
        Stream.concat(
                        Stream.concat(cut.move().members().stream(), cut.link().copied())
                                .map(Member::path),
                        typeParameters)
                .flatMap(owner.program()::references)
                .filter(use -> use.isWritten() && seen.add(use.node()))
                .forEach(this::redirect);
        cut.move().members().forEach(member -> Javadoc.leadBack(member.extent(), cut, edits));
    }

    Edits edits() {
        return edits;
    }

    /** The classes that the moved code now names, and that the old file did not have to import. */
    Set<String> imports() {
        return imports;
    }

    private void redirect(Reference use) {
        Receiver receiver = owner.receiver(use);
        Element target = use.target();
        if (use.isNamed("this")) {
            if (receiver == Receiver.SELF && !use.isQualifier()) {
                edits.replace(use.span(), names.back());
            }
        } else if (cut.move().carries(use) && cut.lends(use)) {
            borrow(use);
        } else if (cut.routes().isDirect(use)) {
            toMoved(use, cut.move().member(target).orElseThrow(), receiver);
        } else if (target instanceof TypeElement || Symbols.isStatic(target)) {
            toStatic(use, receiver);
        } else if (Symbols.isMember(target)) {
            toOldObject(use, receiver);
        }
    }

    private void borrow(Reference use) {
        String loan = (Symbols.isStatic(use.target()) ? owner.name() : names.back()) + "." + names.loan(use);
        if (use.isOverwritten()) {
            Span value = owner.unit().span(((AssignmentTree) use.parent()).getExpression());
            edits.replace(new Span(use.span().start(), value.start()), loan + "(");
            edits.insert(value.end(), ")");
        } else {
            edits.replace(use.span(), loan + (Symbols.isMethod(use.target()) ? "" : "()"));
        }
    }

    private void toMoved(Reference use, Member member, Receiver receiver) {
        if (member.isInstanceField() && receiver == Receiver.OBJECT) {
            uses.throughHolder(use, member);
            return;
        }
        if (member.isInstanceMethod()) {
            uses.addArguments(
                    use,
                    Optional.of(names.back())
                            .filter(back -> cut.link().takeOwner().contains(member)),
                    cut.link().valuesOf(member).stream().map(Member::simpleName).toList());
        }
        if (use.isBare() || receiver == Receiver.OBJECT) {
            return;
        }
        if (cut.isHeld() && !member.isStatic() && !member.isType()) {
            ownObject(use);
        } else if (use.call().filter(call -> call.getTypeArguments().isEmpty()).isPresent() && isDirectlyInOwner(use)) {
            uses.unqualify(use);
        } else {
            uses.qualify(use, cut.wish().name());
        }
    }

    private void toStatic(Reference use, Receiver receiver) {
        Element target = use.target();
        boolean isCaseLabel = target.getKind() == ElementKind.ENUM_CONSTANT
                && use.parent().getKind().name().contains("CASE")
                && isLabel(use);
        if ((receiver != Receiver.SELF && receiver != Receiver.OUTER) || isCaseLabel) {
            return;
        }
        TypeElement home = Symbols.declaringClass(target);
        if (!Symbols.isStatic(target) && receiver == Receiver.SELF) {
            Optional<NewClassTree> creation = Tie.creation(use);
            if (creation.isPresent()) {
                edits.insert(owner.unit().span(creation.get()).start(), names.back() + ".");
            } else {
                uses.qualify(use, use.isQualifier() ? owner.name() : names.ownerType());
            }
        } else if (Symbols.packageName(home).equals(owner.unit().packageName())) {
            uses.qualify(use, Symbols.nestedName(home));
        } else if (target instanceof TypeElement && isImportable(home)) {
            imports.add(home.toString());
            uses.qualify(use, Symbols.name(home));
        } else {
            uses.qualify(
                    use, Symbols.nestedName(Receiver.scope(use, owner.program()).orElse(owner.type())));
        }
    }

    private boolean isLabel(Reference use) {
        Source source = owner.unit().source();
        return source.tokens()
                .from(use.span().end())
                .findFirst()
                .filter(next -> !next.text().equals(";"))
                .isPresent();
    }

    private boolean isImportable(TypeElement type) {
        return Symbols.is(type, Modifier.PUBLIC)
                && type.getNestingKind() == NestingKind.TOP_LEVEL
                && owner.references().stream()
                        .noneMatch(use -> use.isBare()
                                && use.isNamed(Symbols.name(type))
                                && !use.target().equals(type));
    }

    private void toOldObject(Reference use, Receiver receiver) {
        if (cut.link().goesBack(use)) {
            uses.qualify(use, names.back());
        } else if (receiver == Receiver.SELF) {
            if (owner.member(use.target()).filter(cut.link().shared()::contains).isPresent()) {
                ownObject(use);
            } else {
                uses.unqualify(use);
            }
            return;
        }
        Getters.of(use, cut.move()).ifPresent(getter -> edits.replace(use.name(), getter + "()"));
    }

    /** {@code this.x} is still right, but {@code Old.this.x} is not. */
    private void ownObject(Reference use) {
        if (use.qualifier()
                .filter(path -> path.getLeaf() instanceof MemberSelectTree)
                .isPresent()) {
            uses.qualify(use, cut.wish().name() + ".this");
        }
    }

    private boolean isDirectlyInOwner(Reference use) {
        return use.enclosingClass()
                .filter(around -> around.getLeaf().equals(owner.tree()))
                .isPresent();
    }
}
