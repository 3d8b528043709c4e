package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;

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

    static Violation in(JavaClass type, String member, int line, String problem) {
        return new Violation(Names.of(type, member), problem, fileOf(type), line);
    }

    static Violation of(JavaClass type, String problem) {
        return new Violation(Names.of(type), problem, fileOf(type), 0);
    }

    private static String fileOf(JavaClass type) {
        return type.getSourceCodeLocation().getSourceFileName();
    }

    @Override
    public String toString() {
        return member + " " + problem + " (" + file + (line > 0 ? ":" + line : "") + ")";
    }
}
