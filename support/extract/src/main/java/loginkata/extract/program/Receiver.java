package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** How a reference finds its member, as seen from one class. */
public enum Receiver {
    /** In that class: {@code x} or {@code this.x}. */
    SELF,
    /** In its superclass: {@code super.x}. */
    SUPER,
    /** In a class around it. */
    OUTER,
    /** In another class that the reference stands in, such as an anonymous one. */
    OTHER_SCOPE,
    /** In a type that is named: {@code Type.x}. */
    TYPE,
    /** In the value of an expression: {@code other.x}. */
    OBJECT,
    /** It is no member, or it is imported. */
    NONE;

    public static Receiver of(Reference reference, TypeElement self, Program program) {
        Element target = reference.target();
        if (reference.isNamed("this") || reference.isNamed("super")) {
            return relation(Symbols.declaringClass(target), self);
        }
        if (!Symbols.isMember(target)) {
            return NONE;
        }
        if (reference.qualifier().isPresent()) {
            return ofQualifier(reference.qualifier().get(), self, program);
        }
        if (reference.parent() instanceof NewClassTree creation
                && creation.getEnclosingExpression() != null
                && creation.getIdentifier().equals(reference.node())) {
            return OBJECT;
        }
        return scope(reference, program).map(scope -> relation(scope, self)).orElse(NONE);
    }

    /** The innermost class around a bare name that has the member. */
    public static Optional<TypeElement> scope(Reference reference, Program program) {
        TreePath below = reference.path();
        for (TreePath around : Nodes.above(below).toList()) {
            if (around.getLeaf() instanceof ClassTree tree && tree.getMembers().contains(below.getLeaf())) {
                Optional<TypeElement> type = program.element(around).map(TypeElement.class::cast);
                if (type.isPresent() && Hierarchy.has(type.get(), reference.target())) {
                    return type;
                }
            }
            below = around;
        }
        return Optional.empty();
    }

    private static Receiver ofQualifier(TreePath qualifier, TypeElement self, Program program) {
        Optional<Reference> named = Reference.at(qualifier, program);
        if (named.isPresent() && named.get().isNamed("this")) {
            return of(named.get(), self, program);
        }
        if (named.isPresent() && named.get().isNamed("super")) {
            Receiver whose = of(named.get(), self, program);
            return whose == SELF ? SUPER : whose;
        }
        boolean isType = switch (qualifier.getLeaf().getKind()) {
            case PARAMETERIZED_TYPE, ARRAY_TYPE, ANNOTATED_TYPE -> true;
            default ->
                named.map(Reference::target)
                        .filter(target -> target instanceof TypeElement || target instanceof PackageElement)
                        .isPresent();
        };
        return isType ? TYPE : OBJECT;
    }

    private static Receiver relation(TypeElement type, TypeElement self) {
        if (type.equals(self)) {
            return SELF;
        }
        return Symbols.andEnclosing(self).anyMatch(type::equals) ? OUTER : OTHER_SCOPE;
    }
}
