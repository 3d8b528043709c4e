package loginkata.extract.cut;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** The members that leave a class, in file order. */
public record Move(Scene scene, Wish wish, List<Member> members) {
    public Owner owner() {
        return scene.owner();
    }

    public Program program() {
        return owner().program();
    }

    public Move without(Collection<Member> staying) {
        return new Move(
                scene,
                wish,
                members.stream().filter(member -> !staying.contains(member)).toList());
    }

    public Stream<Member> those(Predicate<Member> which) {
        return members.stream().filter(which);
    }

    /** The moved member that this element is. */
    public Optional<Member> member(Element element) {
        return owner().member(element).filter(members::contains);
    }

    public boolean moves(Element element) {
        return member(element).isPresent();
    }

    /** Whether the element moves, alone or as a part of a member. */
    public boolean carries(Element element) {
        return owner().memberAround(element).filter(members::contains).isPresent();
    }

    public boolean carries(Reference reference) {
        return owner().memberAround(reference).filter(members::contains).isPresent();
    }

    public boolean movesInstanceMember(Element element) {
        return moves(element) && !Symbols.isStatic(element);
    }
}
