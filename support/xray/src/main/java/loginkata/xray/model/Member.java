package loginkata.xray.model;

import java.util.Comparator;
import java.util.Locale;

/**
 * Something that a class declares.
 *
 * @param signature the name, with parameter types for a method or constructor: {@code find(String, int)}
 * @param line where the name stands
 */
public record Member(Kind kind, String name, String signature, int line, int endLine) {
    public static final Comparator<Member> FILE_ORDER =
            Comparator.comparingInt(Member::line).thenComparing(Member::signature);

    public enum Kind {
        FIELD,
        METHOD,
        /** A constructor or an initializer block. */
        CONSTRUCTOR,
        TYPE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isField() {
        return kind == Kind.FIELD;
    }

    public boolean isMethod() {
        return kind == Kind.METHOD;
    }

    public int lines() {
        return endLine - line + 1;
    }
}
