package loginkata.extract.cut;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** A place where moved code needs the object that it came from. */
public record Tie(Member from, Reference use) {
    static List<Tie> of(Move move, Routes routes) {
        Owner owner = move.owner();
        return move.those(member -> !member.isStatic())
                .flatMap(member -> owner.referencesIn(member).stream()
                        .filter(use -> use.isWritten() && needsOwner(use, move, routes))
                        .map(use -> new Tie(member, use)))
                .toList();
    }

    private static boolean needsOwner(Reference use, Move move, Routes routes) {
        Element target = use.target();
        Receiver receiver = move.owner().receiver(use);
        if (receiver != Receiver.SELF && receiver != Receiver.SUPER) {
            return false;
        }
        if (use.isNamed("this")) {
            return !use.isQualifier();
        }
        if (Symbols.isStatic(target) || use.isNamed("super") || routes.isDirect(use)) {
            return false;
        }
        return !(target instanceof TypeElement) || creation(use).isPresent();
    }

    /** The {@code new} expression of which this is the class name. */
    public static Optional<NewClassTree> creation(Reference type) {
        TreePath name = type.path();
        if (type.parent() instanceof ParameterizedTypeTree
                && type.unit().span(type.parent()).start() == type.span().start()) {
            name = name.getParentPath();
        }
        return name.getParentPath().getLeaf() instanceof NewClassTree creation
                        && creation.getIdentifier().equals(name.getLeaf())
                ? Optional.of(creation)
                : Optional.empty();
    }

    /** The field of the old class, if all that this tie does is read it. */
    Optional<Member> fieldRead(Owner owner) {
        return owner.member(use.target()).filter(member -> member.isField() && !use.isAssigned());
    }

    /** Such as {@code writes lastError}. */
    public String describe() {
        Element target = use.target();
        if (use.isNamed("this")) {
            return "uses this";
        }
        if (target instanceof TypeElement) {
            return "creates " + target.getSimpleName();
        }
        return Symbols.isMethod(target)
                ? "calls " + target.getSimpleName() + "()"
                : (use.isAssigned() ? "writes " : "reads ") + target.getSimpleName();
    }
}
