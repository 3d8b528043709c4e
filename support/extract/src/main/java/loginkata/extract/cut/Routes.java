package loginkata.extract.cut;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import loginkata.extract.effect.NullOrder;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;

/** Decides which calls go straight to a moved method, and which must still pass a delegate in the old class. */
public final class Routes {
    private final Move move;
    private final Owner owner;
    private final boolean held;
    private final Map<Member, Optional<String>> reasons = new HashMap<>();

    /** With {@code held}, the old class holds an object of the new one. */
    public Routes(Move move, boolean held) {
        this.move = move;
        this.owner = move.owner();
        this.held = held;
    }

    /** Whether the old class keeps a delegate for the method, or a second name for the constant. */
    public boolean leavesStandIn(Member member) {
        if (member.isMethod()) {
            return whyDelegate(member).isPresent();
        }
        return member.isField() && member.isStatic() && (member.isPublished() || isUsedElsewhere(member));
    }

    public boolean isUsedElsewhere(Member member) {
        return move.scene().unseenUser(member).isPresent()
                || owner.uses(member).stream().anyMatch(use -> !use.unit().equals(owner.unit()));
    }

    /** Whether this use of a moved member will name the new class, or its object. */
    public boolean isDirect(Reference use) {
        Optional<Member> target = move.member(use.target());
        if (target.isEmpty()) {
            return false;
        }
        Member member = target.get();
        boolean sameFile = use.unit().equals(owner.unit());
        if (sameFile && !move.carries(use)) {
            return !leavesStandIn(member);
        }
        return member.isMethod() ? detour(member, use).isEmpty() : sameFile;
    }

    public Optional<String> whyDelegate(Member method) {
        return reasons.computeIfAbsent(
                method,
                key -> contract(key)
                        .or(() -> owner.uses(key).stream()
                                .filter(use -> !use.isImported())
                                .flatMap(use -> detour(key, use).stream())
                                .findFirst()));
    }

    /** Why the old class must have the method, even if nothing in the sources calls it. */
    private Optional<String> contract(Member method) {
        if (!method.isPrivate() && !move.wish().callers()) {
            return Optional.of("Other classes may call it.");
        }
        if (!method.isPrivate() && Serial.hasComputedVersion(owner.type())) {
            return Optional.of(Serial.pinVersion(owner.type()) + ": removing a method changes it.");
        }
        if (method.isStatic() && method.simpleName().equals("main") && !method.isPrivate()) {
            return Optional.of("Start the program from the new class: this is its entry point.");
        }
        return promise(method)
                .map(type -> "Remove it from " + type + ", through which it can be called.")
                .or(() -> overriding(method))
                .or(() -> Annotations.active(method.element())
                        .map(name -> "Move " + name + " yourself: a framework may call the method."))
                .or(() -> move.scene()
                        .reflectiveUser(method)
                        .map(file -> "Stop " + file.path().getFileName() + " from finding it by reflection."))
                .or(() -> move.scene()
                        .unseenUser(method)
                        .map(file ->
                                "Add " + file.path().getFileName() + " to the source path: it may call the method."))
                .or(() -> method.isPrivate() ? Optional.empty() : wayIn(method));
    }

    /** Why code outside the file cannot reach the moved method with the same effect. */
    private Optional<String> wayIn(Member method) {
        if (method.is(Modifier.SYNCHRONIZED)) {
            return Optional.of("Give the new class its own lock: the delegate takes the lock of " + owner.name() + ".");
        }
        if (method.is(Modifier.PROTECTED)) {
            return Optional.of(
                    "Make it public or package-private: only subclasses may call it, and the new class has none.");
        }
        if (method.isStatic()) {
            return move.scene().initialisesQuietly()
                    ? Optional.empty()
                    : Optional.of("Free the static initialisers of " + owner.name()
                            + " from side effects: a call may be what runs them.");
        }
        return held
                ? Optional.empty()
                : Optional.of("Let " + owner.name() + " hold an object of the new class: callers have none to call.");
    }

    private Optional<String> promise(Member method) {
        Hierarchy hierarchy = move.program().hierarchy();
        return Stream.concat(Stream.of(owner.type()), owner.descendants().stream())
                .flatMap(type -> hierarchy.overridden((ExecutableElement) method.element(), type))
                .map(promised -> Symbols.nestedName(Symbols.declaringClass(promised)))
                .findFirst();
    }

    /** With {@code --callers} the sources count as all the code there is. Otherwise any open method may be overridden. */
    private Optional<String> overriding(Member method) {
        if (move.wish().callers() && move.scene().isMocked() && !method.isPrivate()) {
            return Optional.of("Stop tests from mocking " + owner.name() + ": a mock would no longer see the call.");
        }
        if (!owner.canOverride(method)) {
            return Optional.empty();
        }
        if (!move.wish().callers() || move.scene().unseenUser(method).isPresent()) {
            return Optional.of("Make it final: a subclass that is not in the source path may override it.");
        }
        Hierarchy hierarchy = move.program().hierarchy();
        return owner.descendants().stream()
                .filter(type -> hierarchy
                        .overrider((ExecutableElement) method.element(), type)
                        .isPresent())
                .map(type -> "Remove the override in " + Symbols.nestedName(type) + ".")
                .findFirst();
    }

    private Optional<String> detour(Member method, Reference use) {
        boolean sameFile = use.unit().equals(owner.unit());
        if (!sameFile && (!move.wish().callers() || wayIn(method).isPresent())) {
            return Optional.of("Other classes call it.");
        }
        Optional<String> overriding = overriding(method);
        if (overriding.isPresent()) {
            return overriding;
        }
        String call = "the call at " + use.place();
        if (method.is(Modifier.SYNCHRONIZED) && !holdsLock(use, method.isStatic(), new HashSet<>())) {
            return Optional.of("Take the lock before " + call + ".");
        }
        Receiver receiver = owner.receiver(use);
        if (method.isStatic()) {
            return receiver == Receiver.OBJECT || move.scene().mayInitialise(use)
                    ? Optional.of("Rewrite " + call + " yourself: it does more than call the method.")
                    : Optional.empty();
        }
        if (!sameFile && new NullOrder(owner).matters(use)) {
            return Optional.of("Put the arguments of " + call
                    + " into variables: on a null object they would no longer be evaluated.");
        }
        boolean reachable = sameFile
                ? receiver == Receiver.SELF && (held || use.call().isPresent())
                : receiver != Receiver.TYPE && !isSuperCall(use);
        return reachable ? Optional.empty() : Optional.of("Rewrite " + call + " as a plain call on an object.");
    }

    private boolean isSuperCall(Reference use) {
        return use.qualifier()
                .flatMap(path -> Reference.at(path, move.program()))
                .filter(name -> name.isNamed("super"))
                .isPresent();
    }

    private boolean holdsLock(Reference use, boolean ofClass, Set<Member> asked) {
        Optional<Member> caller = owner.memberAround(use).filter(Member::isMethod);
        if (caller.isEmpty()
                || use.call().isEmpty()
                || use.isDeferredIn(caller.get().tree())
                || !(ofClass || owner.receiver(use) == Receiver.SELF)) {
            return false;
        }
        Member method = caller.get();
        if (method.is(Modifier.SYNCHRONIZED) && method.isStatic() == ofClass) {
            return true;
        }
        return method.isPrivate()
                && Annotations.active(method.element()).isEmpty()
                && move.scene().reflectiveUser(method).isEmpty()
                && (!asked.add(method)
                        || owner.uses(method).stream().allMatch(call -> holdsLock(call, ofClass, asked)));
    }
}
