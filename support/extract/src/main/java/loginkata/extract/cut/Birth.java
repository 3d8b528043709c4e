package loginkata.extract.cut;

import java.util.List;
import java.util.stream.Stream;
import loginkata.extract.program.Member;
import loginkata.extract.program.Reference;

/**
 * When and from what the old object makes the new one.
 *
 * @param given moved fields whose values come from the constructors of the old class
 * @param shared fields that stay, and of which the new object gets a copy
 * @param late moved fields whose initialisers need those copies or the old object, and so go into the new constructor
 * @param constructors those that make the new object; none if the initialiser of its field does
 * @param offset where the field that holds the new object is declared
 */
public record Birth(
        List<Member> given, List<Member> shared, List<Member> late, List<Constructor> constructors, int offset) {
    /** The arguments that the constructors of the old class set, and that the new object must wait for. */
    public List<Member> awaited() {
        return arguments().stream()
                .filter(field -> field.initialiser().isEmpty())
                .toList();
    }

    /** Whether the use is one that the constructor has before the new object exists, and that a variable takes over. */
    boolean replaces(Reference use, Member field) {
        return given.contains(field)
                && constructors.stream()
                        .anyMatch(constructor -> constructor.earlyReads(field, awaited()).stream()
                                        .anyMatch(read -> read.node().equals(use.node()))
                                || (use.isAssigned()
                                        && constructor
                                                .assignment(field)
                                                .filter(first -> first.value()
                                                        .getParentPath()
                                                        .getLeaf()
                                                        .equals(use.parent()))
                                                .isPresent()));
    }

    public List<Member> arguments() {
        return Stream.concat(given.stream(), shared.stream()).toList();
    }
}
