package loginkata.extract.effect;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/**
 * With {@code shop} null, {@code shop.pay(next())} calls {@code next()} and then fails, but
 * {@code shop.till().pay(next())} fails first. This class tells where that can make a difference.
 */
public final class NullOrder {
    private static final Pattern ACTS_OR_FAILS = Pattern.compile(
            ".*(ASSIGNMENT|CREMENT)|ARRAY_ACCESS|NEW_ARRAY|DIVIDE|REMAINDER|TYPE_CAST|SWITCH_EXPRESSION");

    private final Program program;
    private final Timeless timeless;

    public NullOrder(Owner owner) {
        this.program = owner.program();
        this.timeless = new Timeless(owner);
    }

    public boolean matters(Reference use) {
        return use.qualifier().filter(receiver -> !isNeverNull(receiver)).isPresent()
                && !use.operands().stream().allMatch(this::onlyReads);
    }

    private boolean isNeverNull(TreePath receiver) {
        if (receiver.getLeaf() instanceof NewClassTree) {
            return true;
        }
        return Reference.at(receiver, program)
                .filter(name -> name.isNamed("this") || alwaysHoldsNewObject(name.target()) || wasUsedBefore(name))
                .isPresent();
    }

    /** An earlier statement of the same or an outer block has called a method on the variable, which cannot change. */
    private boolean wasUsedBefore(Reference name) {
        Element variable = name.target();
        if (!name.isBare() || !(variable instanceof VariableElement) || !neverChanges(variable)) {
            return false;
        }
        return Nodes.above(name.path())
                .takeWhile(around -> !(around.getLeaf() instanceof ClassTree))
                .filter(around -> around.getLeaf() instanceof BlockTree)
                .flatMap(block -> ((BlockTree) block.getLeaf())
                        .getStatements().stream()
                                .filter(statement -> name.unit().span(statement).end()
                                        <= name.span().start())
                                .filter(statement -> statement instanceof ExpressionStatementTree
                                        || statement instanceof VariableTree)
                                .map(statement -> new TreePath(block, statement)))
                .flatMap(Nodes::runSurely)
                .flatMap(node -> Reference.at(node, program).stream())
                .filter(use -> use.call().isPresent() && !Symbols.isStatic(use.target()))
                .flatMap(use -> use.qualifier().flatMap(receiver -> Reference.at(receiver, program)).stream())
                .anyMatch(receiver -> receiver.isBare() && receiver.target().equals(variable));
    }

    private boolean neverChanges(Element variable) {
        return variable.getKind().isField()
                ? Symbols.is(variable, Modifier.FINAL)
                : program.declaration(variable)
                        .filter(declaration -> program.references(declaration.getParentPath())
                                .noneMatch(use -> use.target().equals(variable) && use.isAssigned()))
                        .isPresent();
    }

    private boolean alwaysHoldsNewObject(Element variable) {
        return program.declaration(variable)
                        .filter(path -> path.getLeaf() instanceof VariableTree tree
                                && tree.getInitializer() instanceof NewClassTree)
                        .isPresent()
                && neverChanges(variable);
    }

    /** It has no effect, and it fails with nothing but a {@code NullPointerException}. */
    private boolean onlyReads(TreePath code) {
        return Nodes.runAtOnce(code)
                .allMatch(node ->
                        !ACTS_OR_FAILS.matcher(node.getLeaf().getKind().name()).matches()
                                && !printsObject(node)
                                && Reference.at(node, program)
                                        .filter(use -> !isQuiet(use))
                                        .isEmpty());
    }

    private boolean printsObject(TreePath node) {
        return node.getParentPath().getLeaf().getKind() == Tree.Kind.PLUS
                && program.type(node).filter(Library::isImmutable).isEmpty();
    }

    private boolean isQuiet(Reference use) {
        Element target = use.target();
        if (target instanceof ExecutableElement method) {
            return isQuery(method) && !mayInitialiseClass(use);
        }
        return !target.getKind().isField() || Symbols.isConstant(target) || !mayInitialiseClass(use);
    }

    private boolean mayInitialiseClass(Reference use) {
        return Symbols.isStatic(use.target())
                && !timeless.isQuiet(use.target())
                && use.enclosingClass()
                        .flatMap(program::element)
                        .filter(Symbols.declaringClass(use.target())::equals)
                        .isEmpty();
    }

    /** A getter, or a question without arguments to a value such as a string. */
    private boolean isQuery(ExecutableElement method) {
        Optional<TreePath> declaration = program.declaration(method);
        if (declaration.isEmpty()) {
            return method.getParameters().isEmpty() && Library.callsNothingBack(method);
        }
        var body = ((MethodTree) declaration.get().getLeaf()).getBody();
        return body != null
                && !Symbols.isOverridable(method)
                && body.getStatements().size() == 1
                && body.getStatements().get(0) instanceof ReturnTree result
                && result.getExpression() instanceof IdentifierTree;
    }
}
