package loginkata.net.rules;

import static loginkata.net.rules.Design.outermost;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One place where a class depends on another class of the application. Both are top-level classes. */
record Use(JavaClass user, JavaClass used, Kind kind, Violation place) {
    enum Kind {
        /** A call, a method reference or a field access. */
        ACCESS,
        CONSTRUCTION,
        /** A supertype, or a type in the declaration of a member. */
        DECLARATION,
        INLINED_CONSTANT
    }

    /** Cheaper than ArchUnit's own dependencies, which describe every use of the JDK too and miss constants. */
    static List<Use> allIn(Design design) {
        List<Use> uses = new ArrayList<>();
        design.classes().forEach(type -> uses.addAll(new Search(type, design).run()));
        return uses;
    }

    private static final class Search {
        private final JavaClass type;
        private final Design design;
        private final List<Use> found = new ArrayList<>();

        Search(JavaClass type, Design design) {
            this.type = type;
            this.design = design;
        }

        List<Use> run() {
            design.calls().accessesFrom(type).forEach(this::addAccess);
            type.getMembers().forEach(this::addDeclaration);
            type.getRawSuperclass().ifPresent(this::addSupertype);
            type.getRawInterfaces().forEach(this::addSupertype);
            addInlinedConstants();
            return found;
        }

        private void addAccess(JavaAccess<?> access) {
            JavaClass target = access.getTargetOwner();
            if (isAnotherClass(target)) {
                boolean constructs = access.getName().equals("<init>");
                Violation place = Violation.at(access, "uses " + Names.ofTarget(access));
                add(target, constructs ? Kind.CONSTRUCTION : Kind.ACCESS, place);
            }
        }

        private void addDeclaration(JavaMember member) {
            for (JavaClass target : member.getAllInvolvedRawTypes()) {
                if (isAnotherClass(target)) {
                    add(target, Kind.DECLARATION, Violation.at(member, "names " + Names.of(target)));
                }
            }
        }

        private void addSupertype(JavaClass target) {
            if (isAnotherClass(target)) {
                add(target, Kind.DECLARATION, Violation.of(type, 0, "is a subtype of " + Names.of(target)));
            }
        }

        /** A mention that nothing else explains is what is left of a constant. */
        private void addInlinedConstants() {
            Set<JavaClass> explained = new HashSet<>();
            found.forEach(use -> explained.add(use.used()));
            for (String name : design.bytecodeOf(type).mentionedClasses()) {
                if (design.classes().contain(name)) {
                    JavaClass target = design.classes().get(name);
                    if (isAnotherClass(target)
                            && design.bytecodeOf(target).sharesConstants()
                            && !explained.contains(outermost(target))) {
                        add(
                                target,
                                Kind.INLINED_CONSTANT,
                                Violation.of(type, 0, "reads a constant of " + Names.of(target)));
                    }
                }
            }
        }

        private boolean isAnotherClass(JavaClass target) {
            return design.classes().contain(target.getName())
                    && !outermost(target).equals(outermost(type));
        }

        private void add(JavaClass target, Kind kind, Violation place) {
            found.add(new Use(outermost(type), outermost(target), kind, place));
        }
    }
}
