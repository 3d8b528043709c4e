package loginkata.extract.hazard;

import com.sun.source.tree.MemberSelectTree;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import loginkata.extract.cut.Move;
import loginkata.extract.effect.Library;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** Code that only works, or only means the same, in the class where it stands. */
final class Context {
    private Context() {}

    static Optional<String> of(Member member, Move move) {
        if (member.isMethod() && member.body().isEmpty()) {
            return Optional.of("Give it a body: an abstract or native method has no code that could move.");
        }
        if (member.signature().equals("finalize()")) {
            return Optional.of("Rename it: the garbage collector would call it on both objects.");
        }
        return move.owner().referencesIn(member).stream()
                .flatMap(use -> of(use, member, move).stream())
                .findFirst();
    }

    private static Optional<String> of(Reference use, Member member, Move move) {
        Owner owner = move.owner();
        Element target = use.target();
        Receiver receiver = owner.receiver(use);
        String name = Symbols.name(target);
        if (receiver == Receiver.SUPER) {
            return Optional.of("Wrap super." + name + " at " + use.place() + " in a method of its own: only "
                    + owner.name() + " can reach it.");
        }
        if (receiver == Receiver.OUTER && !Symbols.isStatic(target) && !(target instanceof TypeElement)) {
            return Optional.of("Pass in " + name + " at " + use.place() + ": it belongs to the object around "
                    + owner.name() + ".");
        }
        if (isOutOfReach(use, receiver, owner)) {
            return Optional.of("Wrap " + name + " at " + use.place() + " in a method of " + owner.name()
                    + ": it is protected in another package.");
        }
        if (Library.looksAtCaller(target)) {
            return Optional.of("Take the call of " + name + " at " + use.place()
                    + " out: its result depends on the class that makes it.");
        }
        boolean asksOwnClass = name.equals("getClass")
                && receiver == Receiver.OTHER_SCOPE
                && !member.isField()
                && use.path().getParentPath().getParentPath().getLeaf() instanceof MemberSelectTree;
        return asksOwnClass
                ? Optional.of("Stop " + use.place() + " from asking for its own class, whose name would change.")
                : Optional.empty();
    }

    private static boolean isOutOfReach(Reference use, Receiver receiver, Owner owner) {
        Element target = use.target();
        return Symbols.isMember(target)
                && Symbols.is(target, Modifier.PROTECTED)
                && receiver != Receiver.OTHER_SCOPE
                && Hierarchy.has(owner.type(), target)
                && use.qualifier()
                        .flatMap(owner.program()::type)
                        .filter(ArrayType.class::isInstance)
                        .isEmpty()
                && !Symbols.packageName(target).equals(owner.unit().packageName());
    }
}
