package loginkata.extract.cut;

import com.sun.source.tree.ExpressionStatementTree;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;

/** Uses that only the old class may make, mostly of inherited members. It can lend most with a small method. */
public final class Inherited {
    private Inherited() {}

    /** A use through {@code super}, or of something that is protected in another package. */
    public static boolean isOutOfReach(Reference use, Owner owner) {
        Element target = use.target();
        Receiver receiver = owner.receiver(use);
        return receiver == Receiver.SUPER
                || (Symbols.isMember(target)
                        && Symbols.is(target, Modifier.PROTECTED)
                        && receiver != Receiver.OTHER_SCOPE
                        && Hierarchy.has(owner.type(), target)
                        && use.qualifier()
                                .flatMap(owner.program()::type)
                                .filter(ArrayType.class::isInstance)
                                .isEmpty()
                        && !Symbols.packageName(target).equals(owner.unit().packageName()));
    }

    /** Also a use of a private field that must not be opened, because a subclass would then inherit it. */
    static boolean isLent(Reference use, Move move, Link link) {
        Owner owner = move.owner();
        Element target = use.target();
        return isOutOfReach(use, owner)
                || (owner.member(target)
                                .filter(member -> member.isField() && member.isPrivate())
                                .isPresent()
                        && !move.moves(target)
                        && !Symbols.isConstant(target)
                        && (Symbols.isStatic(target) || link.goesBack(use))
                        && Getters.of(use, move).isEmpty()
                        && canLend(use, owner)
                        && move.scene().unseenHeir(target).isPresent());
    }

    /** A plain call, read or assignment, in a class that can take one more method. */
    public static boolean canLend(Reference use, Owner owner) {
        Receiver receiver = owner.receiver(use);
        boolean plain = use.target() instanceof ExecutableElement
                ? use.call().filter(call -> call.getTypeArguments().isEmpty()).isPresent()
                : use.target().getKind().isField() && (!use.isAssigned() || canBecomeACall(use));
        return plain
                && (receiver == Receiver.SELF
                        || receiver == Receiver.SUPER
                        || (receiver == Receiver.TYPE && Symbols.isStatic(use.target())))
                && !owner.type().getKind().isInterface()
                && !Serial.hasComputedVersion(owner.type());
    }

    /** Java narrows a constant such as 1 for an assignment, but not for an argument. */
    private static boolean canBecomeACall(Reference use) {
        return use.isOverwritten()
                && use.path().getParentPath().getParentPath().getLeaf() instanceof ExpressionStatementTree
                && !use.target().asType().toString().matches("byte|short|char|java\\.lang\\.(Byte|Short|Character)");
    }
}
