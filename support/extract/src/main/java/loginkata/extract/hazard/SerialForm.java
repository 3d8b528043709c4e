package loginkata.extract.hazard;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.NestingKind;
import javax.lang.model.type.TypeMirror;
import loginkata.extract.cut.Move;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;

/** What would make old streams unreadable, apart from the instance fields. */
final class SerialForm {
    private static final Set<String> HOOKS = Set.of(
            "serialVersionUID",
            "serialPersistentFields",
            "readObject",
            "readObjectNoData",
            "writeObject",
            "readResolve",
            "writeReplace");

    private SerialForm() {}

    static Optional<String> of(Member member, Move move) {
        Owner owner = move.owner();
        if (HOOKS.contains(member.simpleName())) {
            return Optional.of("Stop serialising " + owner.name() + ": serialisation looks for this member there.");
        }
        if (Nodes.under(member.path()).anyMatch(node -> isSerialisableCode(node, move))) {
            return Optional.of(
                    "Make its serialisable class or lambda a class of its own: streams hold its name, which would change.");
        }
        if (renumbersSerialisable(member, move)) {
            return Optional.of("Give the serialisable anonymous classes of " + owner.name()
                    + " names: their numbers would change.");
        }
        return Serial.hasComputedVersion(owner.type()) && changesVersion(member, move)
                ? Optional.of(Serial.pinVersion(owner.type()) + ": this move would change it.")
                : Optional.empty();
    }

    private static boolean isSerialisableCode(TreePath node, Move move) {
        Tree tree = node.getLeaf();
        if (!Nodes.defers(tree) && !(tree instanceof MemberReferenceTree)) {
            return false;
        }
        Program program = move.program();
        TypeMirror serialisable =
                program.elements().getTypeElement(Serializable.class.getName()).asType();
        // A stream can only hold a private enum through a class of the same file.
        boolean unseenEnum = tree.getKind() == Tree.Kind.ENUM
                && program.hierarchy().classesIn(move.owner().unit()).stream().noneMatch(Serial::isWrittenByFields);
        return !unseenEnum
                && program.type(node)
                        .filter(type -> program.types().isSubtype(type, serialisable))
                        .isPresent();
    }

    private static boolean renumbersSerialisable(Member member, Move move) {
        return !member.isType()
                && Nodes.under(member.path()).anyMatch(node -> node.getLeaf() instanceof ClassTree)
                && move.program().hierarchy().classesIn(move.owner().unit()).stream()
                        .anyMatch(type -> type.getNestingKind() != NestingKind.MEMBER
                                && type.getNestingKind() != NestingKind.TOP_LEVEL
                                && Serial.isWrittenByFields(type));
    }

    /** Besides the declared members, the version counts those that javac adds for initialisers, asserts and nested classes. */
    private static boolean changesVersion(Member member, Move move) {
        Owner owner = move.owner();
        if (member.isField()
                && (Serial.countsForVersion(member.element()) || !Symbols.isConstant(member.element()))
                && !member.isPublished()) {
            return true;
        }
        return Nodes.under(member.path())
                        .anyMatch(node -> node.getLeaf() instanceof AssertTree || node.getLeaf() instanceof ClassTree)
                || (member.isPrivate()
                        && !Symbols.isConstant(member.element())
                        && owner.uses(member).stream()
                                .anyMatch(use -> use.enclosingClass()
                                        .filter(around -> around.getLeaf().equals(owner.tree()))
                                        .isEmpty()));
    }
}
