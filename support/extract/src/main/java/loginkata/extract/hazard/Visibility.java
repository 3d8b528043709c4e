package loginkata.extract.hazard;

import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import loginkata.extract.cut.Move;
import loginkata.extract.cut.Scene;
import loginkata.extract.effect.NullOrder;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** A field or a nested class has no delegate, so it can only move if every use of it can be rewritten. */
final class Visibility {
    private Visibility() {}

    static Optional<String> of(Member member, Move move) {
        if (member.isMethod()) {
            return Optional.empty();
        }
        if (member.element().getKind() == ElementKind.ENUM_CONSTANT) {
            return Optional.of("Turn it into a plain constant: an enum constant belongs to its enum.");
        }
        Scene scene = move.scene();
        boolean aliased = member.isField() && member.isStatic() && member.is(Modifier.FINAL);
        return Annotations.active(member.element())
                .map(name -> "Remove " + name + ": a framework may look for the member in "
                        + move.owner().name() + ".")
                .or(() -> scene.reflectiveUser(member)
                        .map(file ->
                                "Stop " + file.path().getFileName() + " from finding it by its name, with reflection."))
                .or(() -> aliased ? Optional.empty() : others(member, move))
                .or(() -> move.owner().uses(member).stream()
                        .filter(use -> use.unit().equals(move.owner().unit()))
                        .flatMap(use -> awkward(use, member, move).stream())
                        .findFirst());
    }

    private static Optional<String> others(Member member, Move move) {
        Owner owner = move.owner();
        String fix = member.isField() ? "Hide it behind methods" : "Make it a class of its own";
        return owner.uses(member).stream()
                .filter(use -> !use.unit().equals(owner.unit()))
                .map(use -> fix + ": " + use.place() + " uses it.")
                .findFirst()
                .or(() -> member.isPublished()
                        ? Optional.of(fix + ": it is part of the API of " + owner.name() + ".")
                        : Optional.empty())
                .or(() -> move.scene()
                        .unseenUser(member)
                        .map(file ->
                                fix + ", or make it private: " + file.path().getFileName() + " may use it."));
    }

    private static Optional<String> awkward(Reference use, Member member, Move move) {
        Receiver receiver = move.owner().receiver(use);
        if (member.isType()) {
            return awkwardType(use, member, move);
        }
        if (member.isStatic()
                && !Symbols.isConstant(member.element())
                && move.scene().mayInitialise(use)) {
            return Optional.of("Let " + use.place() + " get it from a method: this use may be what initialises "
                    + move.owner().name() + ".");
        }
        if (use.isImported()
                || (member.isStatic()
                        ? receiver == Receiver.OBJECT
                        : receiver != Receiver.SELF && receiver != Receiver.OBJECT)) {
            return Optional.of("Let " + use.place() + " get it from a method of "
                    + move.owner().name() + ".");
        }
        return receiver == Receiver.OBJECT && new NullOrder(move.owner()).matters(use)
                ? Optional.of("Put the value at " + use.place()
                        + " into a variable first: on a null object it would no longer be evaluated.")
                : Optional.empty();
    }

    private static Optional<String> awkwardType(Reference use, Member type, Move move) {
        if (use.isImported()) {
            return Optional.of(
                    "Stop " + use.place() + " from depending on the full name of the class, which would change.");
        }
        Optional<Member> user = move.owner().memberAround(use);
        boolean inSignature = user.filter(each -> !each.isPrivate()
                        && !each.isType()
                        && each.body()
                                .map(body ->
                                        use.offset() < use.unit().span(body).start())
                                .orElse(use.offset() < each.name().start()))
                .isPresent();
        if (inSignature) {
            return Optional.of("Take it out of the signature at " + use.place() + ", which others can see.");
        }
        boolean reachable = move.wish().front().isEmpty()
                && move.owner().type().getTypeParameters().isEmpty()
                && move.owner().receiver(use) == Receiver.SELF;
        return type.isStatic() || move.carries(use) || reachable
                ? Optional.empty()
                : Optional.of("Make the class static, or move its user at " + use.place() + " with it.");
    }
}
