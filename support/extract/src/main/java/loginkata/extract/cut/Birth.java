package loginkata.extract.cut;

import java.util.List;
import java.util.stream.Stream;
import loginkata.extract.program.Member;

/**
 * When and from what the old object makes the new one.
 *
 * @param given moved fields whose values come from the constructors of the old class
 * @param shared fields that stay, and of which the new object gets a copy
 * @param late moved fields whose initialisers need those copies, and so go into the new constructor
 * @param constructors those that make the new object; none if the initialiser of its field does
 * @param offset where the field that holds the new object is declared
 */
public record Birth(
        List<Member> given, List<Member> shared, List<Member> late, List<Constructor> constructors, int offset) {
    public List<Member> arguments() {
        return Stream.concat(given.stream(), shared.stream()).toList();
    }
}
