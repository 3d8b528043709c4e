package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;

/** A source file with its syntax tree. */
public record Unit(Source source, CompilationUnitTree tree, SourcePositions positions) {
    public TreePath path() {
        return new TreePath(tree);
    }

    public String packageName() {
        return Objects.toString(tree.getPackageName(), "");
    }

    public Span span(Tree node) {
        return new Span((int) positions.getStartPosition(tree, node), (int) positions.getEndPosition(tree, node));
    }

    public String text(Tree node) {
        return source.text(span(node));
    }

    /** False for what javac has added to the tree, such as a default constructor. */
    public boolean isWritten(Tree node) {
        Span span = span(node);
        return span.start() >= 0 && !span.isEmpty();
    }

    /** The file with empty methods. Other files compile against it in the same way, but much sooner. */
    public Source outline() {
        var edits = new Edits(source);
        Nodes.declarations(path()).forEach(node -> {
            if (node.getLeaf() instanceof MethodTree method
                    && method.getReturnType() != null
                    && method.getBody() != null
                    && isWritten(method.getBody())) {
                edits.replace(span(method.getBody()), "{ throw null; }");
            }
        });
        return source.with(edits.apply(source.all()).text());
    }

    /** A file that declares and imports the same class names, and nothing else. */
    public Source namesOnly() {
        String imports = tree.getImports().stream().map(this::text).collect(Collectors.joining("\n"));
        return source.with(Nodes.declarations(path())
                .map(TreePath::getLeaf)
                .filter(ClassTree.class::isInstance)
                .map(type -> "class " + ((ClassTree) type).getSimpleName() + " {}")
                .distinct()
                .collect(Collectors.joining("\n", "package names;\n" + imports, "")));
    }

    /** Where a class, method or variable is given its name. */
    public Optional<Span> name(Tree declaration) {
        if (declaration instanceof ClassTree type) {
            return name(type, type.getModifiers(), type.getSimpleName());
        }
        if (declaration instanceof MethodTree method) {
            return name(method, method.getModifiers(), method.getName());
        }
        return declaration instanceof VariableTree variable
                ? name(variable, variable.getModifiers(), variable.getName())
                : Optional.empty();
    }

    private Optional<Span> name(Tree declaration, ModifiersTree modifiers, CharSequence name) {
        if (!isWritten(declaration)) {
            return Optional.empty();
        }
        Span whole = span(declaration);
        return source.tokens()
                .in(new Span(Math.max(whole.start(), span(modifiers).end()), whole.end()))
                .filter(token -> token.text().contentEquals(name))
                .filter(token -> !source.text().startsWith(".", token.span().end()))
                .filter(token -> !source.text().startsWith(".", token.span().start() - 1) || isVarargs(token.span()))
                .map(token -> token.span())
                .findFirst();
    }

    private boolean isVarargs(Span name) {
        return source.text().startsWith("...", name.start() - "...".length());
    }
}
