package loginkata.extract.program;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import loginkata.extract.text.Span;

/**
 * A field, method or nested class.
 *
 * @param name where its name stands
 * @param own its code; in {@code int a, b;} that of {@code b} starts at its name
 * @param extent its whole declaration with the comments, which the fields of one declaration share
 */
public record Member(Element element, TreePath path, Span name, Span own, Span extent) {
    public Tree tree() {
        return path.getLeaf();
    }

    public String simpleName() {
        return Symbols.name(element);
    }

    /** As the X-ray prints it: {@code find(List, int[])}. */
    public String signature() {
        if (!(element instanceof ExecutableElement method)) {
            return simpleName();
        }
        return method.getParameters().stream()
                .map(parameter -> Selector.plain(parameter.asType().toString()))
                .collect(Collectors.joining(", ", simpleName() + "(", ")"));
    }

    public boolean isField() {
        return tree() instanceof VariableTree;
    }

    public boolean isMethod() {
        return tree() instanceof MethodTree;
    }

    public boolean isType() {
        return tree() instanceof ClassTree;
    }

    public boolean isStatic() {
        return Symbols.isStatic(element);
    }

    public boolean isInstanceField() {
        return isField() && !isStatic();
    }

    public boolean isInstanceMethod() {
        return isMethod() && !isStatic();
    }

    public boolean overridesObject() {
        return Set.of("toString()", "hashCode()", "equals(Object)", "clone()").contains(signature());
    }

    public boolean isPrivate() {
        return is(Modifier.PRIVATE);
    }

    public boolean isPublished() {
        return Symbols.isPublished(element);
    }

    public ModifiersTree modifiers() {
        return Nodes.modifiers(tree());
    }

    public boolean is(Modifier modifier) {
        return Symbols.is(element, modifier);
    }

    public Optional<TreePath> initialiser() {
        return tree() instanceof VariableTree field
                ? Optional.ofNullable(field.getInitializer()).map(value -> new TreePath(path, value))
                : Optional.empty();
    }

    /** A final field that a constructor or a block must set. */
    public boolean isBlankFinal() {
        return isField() && is(Modifier.FINAL) && initialiser().isEmpty();
    }

    public Optional<BlockTree> body() {
        return tree() instanceof MethodTree method ? Optional.ofNullable(method.getBody()) : Optional.empty();
    }

    @Override
    public String toString() {
        return signature();
    }
}
