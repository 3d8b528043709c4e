package loginkata.extract.effect;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import loginkata.extract.program.Program;
import loginkata.extract.program.Symbols;

/**
 * One step in setting up a class or an object: the initialiser of a field, or a block.
 *
 * @param offset where the field or the block ends, which orders the steps
 */
public record Step(Optional<Element> field, TreePath code, int offset) {
    public static List<Step> ofClass(TypeElement type, Program program) {
        return of(type, true, program);
    }

    public static List<Step> ofObject(TypeElement type, Program program) {
        return of(type, false, program);
    }

    private static List<Step> of(TypeElement type, boolean statics, Program program) {
        List<Step> steps = new ArrayList<>();
        program.declaration(type).ifPresent(path -> {
            for (Tree tree : ((ClassTree) path.getLeaf()).getMembers()) {
                var member = new TreePath(path, tree);
                int end = program.unit(path).span(tree).end();
                if (tree instanceof BlockTree block && block.isStatic() == statics) {
                    steps.add(new Step(Optional.empty(), member, end));
                } else if (tree instanceof VariableTree field && field.getInitializer() != null) {
                    program.element(member)
                            .filter(element -> Symbols.isStatic(element) == statics && !Symbols.isConstant(element))
                            .ifPresent(element -> steps.add(
                                    new Step(Optional.of(element), new TreePath(member, field.getInitializer()), end)));
                }
            }
        });
        return steps;
    }

    /** It only makes a lambda or the like, whose code runs when somebody calls it. */
    public boolean onlyMakesCallback(Program program) {
        Tree value = code.getLeaf();
        if (value instanceof NewClassTree creation && creation.getClassBody() != null) {
            return creation.getClassBody().getMembers().stream().allMatch(MethodTree.class::isInstance)
                    && program.type(new TreePath(code, creation.getIdentifier()))
                            .flatMap(Symbols::classOf)
                            .filter(type -> type.getKind().isInterface())
                            .isPresent();
        }
        return value instanceof LambdaExpressionTree
                || (value instanceof MemberReferenceTree method
                        && method.getQualifierExpression().toString().equals("this"));
    }

    /** For a message. */
    @Override
    public String toString() {
        return field.map(element -> "the initialiser of " + element.getSimpleName())
                .orElse("an initialiser block");
    }
}
