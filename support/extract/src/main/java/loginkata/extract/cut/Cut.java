package loginkata.extract.cut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;

/**
 * A move with all the decisions that writing it takes.
 *
 * @param birth empty if the old class holds no object of the new one, whose methods are then all static
 * @param opened the private declarations that become visible in the package, each with a member that needs it
 */
public record Cut(Move move, Routes routes, Link link, Optional<Birth> birth, Map<Element, Member> opened) {
    /** Either a cut, or the fields that have to stay first. */
    public record Attempt(Optional<Cut> cut, List<Obstacle> obstacles) {}

    /** Decides the rest, given whether it is safe to add a field to the old class. */
    public static Attempt of(Move move, boolean mayHold) {
        Attempt withoutObject = made(move, new Routes(move, false), Optional.empty());
        if (!mayHold) {
            return withoutObject;
        }
        var routes = new Routes(move, true);
        Births.Result result = new Births(move, Tie.of(move, routes)).find();
        if (result.birth().isEmpty()) {
            return new Attempt(Optional.empty(), result.obstacles());
        }
        Attempt withObject = made(move, routes, result.birth());
        return withObject.cut().filter(Cut::needsObject).isPresent() ? withObject : withoutObject;
    }

    /** An object that holds nothing and is handed to nobody is better written as static methods. */
    private boolean needsObject() {
        boolean handedOut = wish().front().isPresent() || handedOver().stream().anyMatch(Member::isInstanceMethod);
        return handedOut
                || link.refersBack()
                || !link.shared().isEmpty()
                || move.those(member -> !member.isStatic())
                        .anyMatch(member -> !member.isMethod()
                                || member.overridesObject()
                                || owner().uses(member).stream()
                                        .anyMatch(use -> use.call().isEmpty()));
    }

    private static Attempt made(Move move, Routes routes, Optional<Birth> birth) {
        Link link = Link.of(move, routes, birth.map(Birth::shared).orElse(List.of()), birth.isPresent());
        return new Attempt(Optional.of(new Cut(move, routes, link, birth, Openings.of(move, routes, link))), List.of());
    }

    public Owner owner() {
        return move.owner();
    }

    public Wish wish() {
        return move.wish();
    }

    public boolean isHeld() {
        return birth.isPresent();
    }

    /** The uses of a moved member that stay behind in the old file and go straight to the new class. */
    public Stream<Reference> usesThroughHolder(Member member) {
        return owner().uses(member).stream()
                .filter(use -> use.unit().equals(owner().unit()) && routes.isDirect(use) && !isGiving(use))
                .filter(use -> !move.carries(use)
                        || (member.isInstanceField()
                                && owner().receiver(use) == Receiver.OBJECT
                                && wish().front().isPresent()));
    }

    /** The uses in moved code for which the old class needs a method that lends what only it may use. */
    public Stream<Reference> loans() {
        return move.members().stream()
                .flatMap(member -> owner().referencesIn(member).stream())
                .filter(this::lends);
    }

    public boolean lends(Reference use) {
        return Inherited.isLent(use, move, link);
    }

    public boolean holdsOwner() {
        return isHeld() && link.refersBack();
    }

    /** Whether moved code reads a moved field of another object, as {@code equals} does. */
    public boolean opensHolder() {
        return move.those(Member::isInstanceField)
                .flatMap(field -> owner().uses(field).stream())
                .anyMatch(use -> move.carries(use) && owner().receiver(use) == Receiver.OBJECT);
    }

    /** Whether an argument of the new constructor takes the place of this use. */
    public boolean isGiving(Reference use) {
        return birth.isPresent()
                && move.member(use.target())
                        .filter(field -> birth.get().replaces(use, field))
                        .isPresent();
    }

    /** Whether anything outside the new class uses the moved member. */
    public boolean isExposed(Member member) {
        return routes.leavesStandIn(member)
                || (member.isMethod() && !member.isPrivate())
                || usesThroughHolder(member).findAny().isPresent()
                || (member.isType()
                        && owner().references().stream()
                                .anyMatch(use ->
                                        owner().memberAround(use.target()).equals(Optional.of(member))
                                                && staysBehind(use)));
    }

    private boolean staysBehind(Reference use) {
        return !move.carries(use)
                || owner().memberAround(use)
                        .filter(routes::leavesStandIn)
                        .flatMap(Member::body)
                        .filter(body -> use.offset() < owner().unit().span(body).start())
                        .isPresent();
    }

    /** The methods that other files now reach in the new class. */
    public List<Member> handedOver() {
        return move.those(method -> wish().callers() && method.isMethod() && !method.isPrivate())
                .filter(method -> !routes.leavesStandIn(method)
                        || owner().uses(method).stream()
                                .anyMatch(use -> !use.unit().equals(owner().unit())
                                        && !use.isImported()
                                        && routes.isDirect(use)))
                .toList();
    }

    /** The methods that others could call, and that the old class no longer has. */
    public List<Member> removed() {
        return handedOver().stream()
                .filter(method -> !routes.leavesStandIn(method))
                .toList();
    }
}
