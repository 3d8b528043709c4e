package loginkata.extract.effect;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/**
 * With {@code shop} null, {@code shop.pay(next())} calls {@code next()} and then fails, but
 * {@code shop.till().pay(next())} fails first. This class tells where that can make a difference.
 */
public final class NullOrder {
    private final Program program;

    public NullOrder(Program program) {
        this.program = program;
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
                .filter(name -> name.isNamed("this") || alwaysHoldsNewObject(name.target()))
                .isPresent();
    }

    private boolean alwaysHoldsNewObject(Element variable) {
        Optional<TreePath> declaration = program.declaration(variable)
                .filter(path ->
                        path.getLeaf() instanceof VariableTree tree && tree.getInitializer() instanceof NewClassTree);
        if (declaration.isEmpty() || variable.getKind().isField()) {
            return declaration.isPresent() && Symbols.is(variable, Modifier.FINAL);
        }
        return program.references(declaration.get().getParentPath())
                .noneMatch(use -> use.target().equals(variable) && use.isAssigned());
    }

    private boolean onlyReads(TreePath code) {
        return Nodes.runAtOnce(code).allMatch(node -> {
            Tree.Kind kind = node.getLeaf().getKind();
            return !kind.name().matches(".*(ASSIGNMENT|CREMENT)")
                    && Reference.at(node, program)
                            .filter(use -> use.target() instanceof ExecutableElement && !isQuery(use.target()))
                            .isEmpty();
        });
    }

    /** A getter, or a question to a value such as a string. */
    private boolean isQuery(Element method) {
        Optional<TreePath> declaration = program.declaration(method);
        if (declaration.isEmpty()) {
            return Library.isImmutable(Symbols.declaringClass(method).asType());
        }
        var body = ((MethodTree) declaration.get().getLeaf()).getBody();
        return body != null
                && !Symbols.isOverridable(method)
                && body.getStatements().size() == 1
                && body.getStatements().get(0) instanceof ReturnTree result
                && result.getExpression() instanceof IdentifierTree;
    }
}
