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
 */
public record Violation(String member, String problem, String file, int line) {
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
        return new Violation(member, problem + consequence, file, line);
    }

    private static String fileOf(JavaClass type) {
        return type.getSourceCodeLocation().getSourceFileName();
    }

    @Override
    public String toString() {
        return member + " " + problem + " (" + file + (line > 0 ? ":" + line : "") + ")";
    }
}
