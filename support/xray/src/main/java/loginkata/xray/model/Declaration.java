package loginkata.xray.model;

import java.util.List;
import java.util.Set;

/**
 * A member with all that its source says about it.
 *
 * @param uses the other members of the class that it reads, writes, calls or names, in file order
 * @param comment the comments between the previous member and this one
 * @param inherited the fields and methods that it uses from a supertype or an outer object, such as {@code size} and
 *     {@code flush()}
 */
public record Declaration(
        Member member,
        Set<Trait> traits,
        List<Parameter> parameters,
        List<Member> uses,
        String comment,
        String code,
        List<String> inherited) {

    public Declaration(
            Member member,
            Set<Trait> traits,
            List<Parameter> parameters,
            List<Member> uses,
            String comment,
            String code) {
        this(member, traits, parameters, uses, comment, code, List.of());
    }

    public enum Trait {
        PRIVATE,
        PUBLIC,
        STATIC,
        FINAL,
        ABSTRACT,
        OVERRIDE,
        VARARGS,
        /** Uses a member that the class inherits. */
        NEEDS_SUPERTYPE,
        /** Hands on, returns, compares or locks {@code this}. */
        NEEDS_THIS
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isConstant() {
        return member.isField() && is(Trait.STATIC) && is(Trait.FINAL);
    }

    /** Could a call with this many arguments mean this method? */
    public boolean accepts(int arguments) {
        return is(Trait.VARARGS) ? arguments >= parameters.size() - 1 : arguments == parameters.size();
    }
}
