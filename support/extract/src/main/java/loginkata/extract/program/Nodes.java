package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Syntax trees as streams, so that a question about code needs no visitor of its own. */
public final class Nodes {
    private Nodes() {}

    /** The node and all below it, parents first. */
    public static Stream<TreePath> under(TreePath root) {
        return under(root, node -> true);
    }

    /** Leaves out the bodies of lambdas and classes, which run later or never. */
    public static Stream<TreePath> runAtOnce(TreePath root) {
        return under(root, node -> !defers(node));
    }

    /** Also leaves out all code in which a condition decides what runs. */
    public static Stream<TreePath> runSurely(TreePath root) {
        return under(root, node -> !defers(node) && !node.getKind().name().matches("CONDITIONAL_.*|SWITCH_EXPRESSION"));
    }

    /** The classes of a file with their members, but nothing inside a method or a field. */
    public static Stream<TreePath> declarations(TreePath root) {
        return under(root, node -> node instanceof ClassTree || node.equals(root.getLeaf()));
    }

    public static ModifiersTree modifiers(Tree declaration) {
        if (declaration instanceof ClassTree type) {
            return type.getModifiers();
        }
        return declaration instanceof MethodTree method
                ? method.getModifiers()
                : ((VariableTree) declaration).getModifiers();
    }

    public static boolean defers(Tree node) {
        return node instanceof LambdaExpressionTree || node instanceof ClassTree;
    }

    /** The names of the fields, parameters and local variables that the code declares. */
    public static Set<String> variablesIn(TreePath root) {
        return under(root)
                .map(TreePath::getLeaf)
                .filter(VariableTree.class::isInstance)
                .map(variable -> ((VariableTree) variable).getName().toString())
                .collect(Collectors.toSet());
    }

    /** The ancestors, innermost first. */
    public static Stream<TreePath> above(TreePath node) {
        return Stream.iterate(node.getParentPath(), Objects::nonNull, TreePath::getParentPath);
    }

    private static Stream<TreePath> under(TreePath root, Predicate<Tree> enter) {
        List<TreePath> found = new ArrayList<>();
        // javac shares some nodes, such as the type in "int a, b".
        Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        new TreeScanner<@Nullable Void, @Nullable TreePath>() {
            @Override
            public @Nullable Void scan(@Nullable Tree node, @Nullable TreePath parent) {
                if (node != null && seen.add(node)) {
                    TreePath path = parent == null ? root : new TreePath(parent, node);
                    found.add(path);
                    if (enter.test(node)) {
                        node.accept(this, path);
                    }
                }
                return null;
            }
        }.scan(root.getLeaf(), null);
        return found.stream();
    }
}
