package loginkata.extract.program;

import java.io.Serializable;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What Java serialisation makes of a class. */
public final class Serial {
    private Serial() {}

    /** An enum is written by name alone, so its members do not matter. */
    public static boolean isWrittenByFields(TypeElement type) {
        return Hierarchy.isA(type, Serializable.class)
                && !Hierarchy.isA(type, Enum.class)
                && !type.getKind().isInterface();
    }

    /** Java then computes the version from the members of the class, so that almost any change breaks old streams. */
    public static boolean hasComputedVersion(TypeElement type) {
        return isWrittenByFields(type)
                && type.getKind() != ElementKind.RECORD
                && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                        .noneMatch(field -> Symbols.name(field).equals("serialVersionUID")
                                && Symbols.isStatic(field)
                                && Symbols.is(field, Modifier.FINAL));
    }

    public static boolean countsForVersion(Element member) {
        if (member.getKind().isField()) {
            return !Symbols.isPrivate(member) || !(Symbols.isStatic(member) || Symbols.is(member, Modifier.TRANSIENT));
        }
        return member instanceof ExecutableElement && !Symbols.isPrivate(member);
    }

    public static String pinVersion(TypeElement type) {
        return "Declare the serialVersionUID that " + Symbols.nestedName(type) + " has today (serialver prints it)";
    }
}
