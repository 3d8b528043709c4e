package loginkata.extract.program;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Small questions about javac's elements. */
public final class Symbols {
    private static final Set<String> KEYWORDS = Set.of("this", "super", "class");

    private Symbols() {}

    public static String name(Element element) {
        return element.getSimpleName().toString();
    }

    public static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    public static boolean isStatic(Element element) {
        return is(element, Modifier.STATIC);
    }

    public static boolean isPrivate(Element element) {
        return is(element, Modifier.PRIVATE);
    }

    /** Public or protected, so that code we cannot see may use it. */
    public static boolean isPublished(Element element) {
        return is(element, Modifier.PUBLIC) || is(element, Modifier.PROTECTED);
    }

    /** A compile-time constant, which needs no initialisation. */
    public static boolean isConstant(Element element) {
        return element instanceof VariableElement field && field.getConstantValue() != null;
    }

    public static boolean isMethod(Element element) {
        return element.getKind() == ElementKind.METHOD;
    }

    public static boolean isOverridable(Element element) {
        return isMethod(element)
                && !isStatic(element)
                && !isPrivate(element)
                && !is(element, Modifier.FINAL)
                && !is(declaringClass(element), Modifier.FINAL);
    }

    /** A field, method or class that belongs to a class. javac also counts {@code this} as a field. */
    public static boolean isMember(Element element) {
        boolean memberKind = element.getKind().isField() || isMethod(element) || element instanceof TypeElement;
        return memberKind && element.getEnclosingElement() instanceof TypeElement && !KEYWORDS.contains(name(element));
    }

    /** The element and all around it, innermost first. */
    public static Stream<Element> andEnclosing(Element element) {
        return Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement);
    }

    public static TypeElement declaringClass(Element element) {
        return andEnclosing(element)
                .skip(1)
                .filter(TypeElement.class::isInstance)
                .map(TypeElement.class::cast)
                .findFirst()
                .orElseThrow();
    }

    public static String packageName(Element element) {
        return andEnclosing(element)
                .filter(PackageElement.class::isInstance)
                .map(found -> ((PackageElement) found).getQualifiedName().toString())
                .findFirst()
                .orElse("");
    }

    /** The name within the package, such as {@code Map.Entry}. */
    public static String nestedName(Element type) {
        return andEnclosing(type)
                .filter(each -> each instanceof TypeElement && !name(each).isEmpty())
                .map(Symbols::name)
                .reduce((inner, outer) -> outer + "." + inner)
                .orElse("");
    }

    public static Optional<TypeElement> classOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? Optional.of((TypeElement) declared.asElement())
                : Optional.empty();
    }

    /** The word by which the source names it. For a constructor, that is the name of its class. */
    public static String word(Element element) {
        return name(element.getKind() == ElementKind.CONSTRUCTOR ? declaringClass(element) : element);
    }
}
