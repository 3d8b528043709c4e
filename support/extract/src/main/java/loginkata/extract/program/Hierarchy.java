package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Who extends, inherits and overrides what. */
public final class Hierarchy {
    private final Program program;

    Hierarchy(Program program) {
        this.program = program;
    }

    /** The type and all that it extends or implements. */
    public static Set<TypeElement> ancestry(TypeElement type) {
        Set<TypeElement> found = new LinkedHashSet<>(List.of(type));
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .flatMap(parent -> Symbols.classOf(parent).stream())
                .forEach(parent -> found.addAll(ancestry(parent)));
        return found;
    }

    public static boolean isA(TypeElement type, Class<?> ancestor) {
        return ancestry(type).stream().anyMatch(each -> each.getQualifiedName().contentEquals(ancestor.getName()));
    }

    /** Whether the class declares or inherits the member. */
    public static boolean has(TypeElement type, Element member) {
        TypeElement home = Symbols.declaringClass(member);
        if (home.equals(type)) {
            return true;
        }
        boolean inheritable = Symbols.isPublished(member)
                || (!Symbols.isPrivate(member) && Symbols.packageName(home).equals(Symbols.packageName(type)));
        return inheritable && (ancestry(type).contains(home) || home.toString().equals(Object.class.getName()));
    }

    /** The classes that a file declares, local and anonymous ones too. */
    public List<TypeElement> classesIn(Unit unit) {
        return Nodes.under(unit.path())
                .filter(node -> node.getLeaf() instanceof ClassTree)
                .flatMap(node -> program.element(node).stream())
                .map(TypeElement.class::cast)
                .toList();
    }

    /** Every class in the sources that descends from the type. */
    Set<TypeElement> descendants(TypeElement type) {
        Set<TypeElement> found = new LinkedHashSet<>();
        if (!Symbols.is(type, Modifier.FINAL) && !Symbols.name(type).isEmpty()) {
            program.unitsMentioning(type.getSimpleName())
                    .flatMap(unit -> classesIn(unit).stream())
                    .filter(each -> isChild(each, type))
                    .forEach(child -> {
                        found.add(child);
                        found.addAll(descendants(child));
                    });
        }
        return found;
    }

    /** The methods that this one overrides as a member of the given class. */
    public Stream<ExecutableElement> overridden(ExecutableElement method, TypeElement asMemberOf) {
        return ancestry(asMemberOf).stream()
                .flatMap(type -> namesakes(method, type))
                .filter(other -> program.elements().overrides(method, other, asMemberOf));
    }

    public Optional<ExecutableElement> overrider(ExecutableElement method, TypeElement in) {
        return namesakes(method, in)
                .filter(other -> program.elements().overrides(other, method, in))
                .findFirst();
    }

    private static boolean isChild(TypeElement type, TypeElement parent) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .anyMatch(each -> Symbols.classOf(each).equals(Optional.of(parent)));
    }

    private static Stream<ExecutableElement> namesakes(ExecutableElement method, TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(other -> other.getSimpleName().equals(method.getSimpleName()));
    }
}
