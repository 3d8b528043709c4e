package loginkata.extract.hazard;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import loginkata.extract.cut.Inherited;
import loginkata.extract.cut.Move;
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
                .flatMap(use -> of(use, move).stream())
                .findFirst();
    }

    private static Optional<String> of(Reference use, Move move) {
        Owner owner = move.owner();
        Element target = use.target();
        Receiver receiver = owner.receiver(use);
        String name = Symbols.name(target);

        if (receiver == Receiver.OUTER && !Symbols.isStatic(target) && !(target instanceof TypeElement)) {
            return Optional.of("Pass in " + name + " at " + use.place() + ": it belongs to the object around "
                    + owner.name() + ".");
        }
        if (Inherited.isOutOfReach(use, owner) && !Inherited.canLend(use, owner)) {
            return Optional.of("Wrap " + name + " at " + use.place() + " in a method of " + owner.name()
                    + ": no other class can reach it.");
        }
        return Optional.empty();
    }
}
