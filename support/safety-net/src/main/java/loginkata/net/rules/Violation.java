package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;

/**
 * One thing that is still in a rule's way.
 *
 * @param member such as {@code LoginManager.decryptOld}
 * @param problem continues the sentence, such as {@code uses Cipher}
 * @param file a file name without folders
 * @param line 0 where the class file does not tell
 * @param kind what a program should go by, since the wording of the problem may change
 */
public record Violation(String member, String problem, String file, int line, Kind kind) {
    /** The violations that call for a move of their own. */
    public enum Kind {
        /** The member does a part's work, in a class that runs the login. */
        NOT_EXTRACTED,
        NO_INTERFACE,
        SINGLETON,
        NEW_GOD_CLASS,
        OTHER
    }

    public Violation(String member, String problem, String file, int line) {
        this(member, problem, file, line, Kind.OTHER);
    }

    static Violation at(JavaAccess<?> access, String problem) {
        return in(access.getOriginOwner(), access.getOrigin().getName(), access.getLineNumber(), problem);
    }

    static Violation at(JavaMember member, String problem) {
        return in(member.getOwner(), member.getName(), lineOf(member), problem);
    }

    static Violation in(JavaClass type, String member, int line, String problem) {
        return new Violation(Names.of(type, member), problem, fileOf(type), line);
    }

    static Violation of(JavaClass type, int line, String problem) {
        return new Violation(Names.of(type), problem, fileOf(type), line);
    }

    /** A class file has no line for a field's declaration, so its first use stands in. */
    private static int lineOf(JavaMember member) {
        if (member instanceof JavaField field) {
            return field.getAccessesToSelf().stream()
                    .filter(access -> access.getOriginOwner().equals(field.getOwner()))
                    .mapToInt(JavaAccess::getLineNumber)
                    .min()
                    .orElse(0);
        }
        return member.getSourceCodeLocation().getLineNumber();
    }

    Violation followedBy(String consequence) {
        return new Violation(member, problem + consequence, file, line, kind);
    }

    Violation about(String otherMember) {
        return new Violation(otherMember, problem, file, line, kind);
    }

    Violation as(Kind otherKind) {
        return new Violation(member, problem, file, line, otherKind);
    }

    private static String fileOf(JavaClass type) {
        return type.getSourceCodeLocation().getSourceFileName();
    }

    String place() {
        return file + (line > 0 ? ":" + line : "");
    }

    @Override
    public String toString() {
        return member + " " + problem + " (" + place() + ")";
    }
}
