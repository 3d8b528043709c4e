package loginkata.extract.verify;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;

/**
 * Operators whose result depends on whether an operand is a constant, which a final field of an object is only in its
 * own class: {@code ok ? 'A' : code} is a char or an int, and {@code prefix + "b"} is an interned string or a new one.
 */
final class Folding {
    private Folding() {}

    /** It is placed at the operator. */
    static Optional<Meanings.Meaning> at(TreePath node, Unit unit, Program program) {
        Tree tree = node.getLeaf();
        if (tree instanceof ConditionalExpressionTree choice) {
            return after(choice.getCondition(), unit, String.valueOf(kind(node, program)));
        }
        return tree instanceof BinaryTree sum
                        && tree.getKind() == Tree.Kind.PLUS
                        && node.getParentPath().getLeaf().getKind() != Tree.Kind.PLUS
                        && kind(node, program) == TypeKind.DECLARED
                ? after(sum.getLeftOperand(), unit, String.valueOf(isConstant(node, program)))
                : Optional.empty();
    }

    private static TypeKind kind(TreePath node, Program program) {
        return program.type(node)
                .map(TypeMirror::getKind)
                .filter(TypeKind::isPrimitive)
                .orElse(TypeKind.DECLARED);
    }

    private static boolean isConstant(TreePath expression, Program program) {
        return Nodes.under(expression)
                .flatMap(node -> Reference.at(node, program).stream())
                .filter(use -> !use.isQualifier())
                .allMatch(use -> Symbols.isConstant(use.target()) && (use.isBare() || Symbols.isStatic(use.target())));
    }

    private static Optional<Meanings.Meaning> after(Tree operand, Unit unit, String text) {
        return unit.source()
                .tokens()
                .from(unit.span(operand).end())
                .findFirst()
                .map(operator -> new Meanings.Meaning(operator.span().start(), text));
    }
}
