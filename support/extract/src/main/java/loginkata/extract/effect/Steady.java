package loginkata.extract.effect;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** Recognises code during which a field cannot change, so that its value may as well be read beforehand. */
public final class Steady {
    private final Program program;
    private final Element field;
    private final Set<Element> entered = new HashSet<>();

    private Steady(Program program, Element field) {
        this.program = program;
        this.field = field;
    }

    public static boolean during(Member method, Member field, Program program) {
        return field.is(Modifier.FINAL)
                || (!field.is(Modifier.VOLATILE) && new Steady(program, field.element()).holds(method.path()));
    }

    private boolean holds(TreePath code) {
        return Nodes.under(code)
                .allMatch(node -> !runsHiddenCode(node)
                        && Reference.at(node, program).map(this::allows).orElse(true));
    }

    /** Calls that have no name in the source, and places where another thread's writes become visible. */
    private boolean runsHiddenCode(TreePath node) {
        Tree tree = node.getLeaf();
        if (tree instanceof EnhancedForLoopTree loop) {
            return program.type(new TreePath(node, loop.getExpression()))
                    .filter(ArrayType.class::isInstance)
                    .isEmpty();
        }
        if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
            return !isValue(node, sum.getLeftOperand()) || !isValue(node, sum.getRightOperand());
        }
        if (tree instanceof CompoundAssignmentTree update) {
            return !isValue(node, update.getExpression()) || !isValue(node, update.getVariable());
        }
        return Nodes.defers(tree)
                || tree instanceof SynchronizedTree
                || (tree instanceof TryTree attempt && !attempt.getResources().isEmpty());
    }

    private boolean isValue(TreePath parent, Tree operand) {
        return program.type(new TreePath(parent, operand))
                .filter(Library::isImmutable)
                .isPresent();
    }

    /** The first use of another class runs its initialisers. */
    private boolean mayInitialiseUser(Element target) {
        TypeElement home = Symbols.declaringClass(field);
        return Symbols.isMember(target)
                && Symbols.isStatic(target)
                && !Symbols.isConstant(target)
                && !Symbols.declaringClass(target).equals(home)
                && Step.ofClass(Symbols.declaringClass(target), program).stream()
                        .flatMap(step -> program.references(step.code()))
                        .anyMatch(use ->
                                home.equals(use.target().getEnclosingElement()) && !Symbols.isStatic(use.target()));
    }

    private boolean allows(Reference reference) {
        if (mayInitialiseUser(reference.target())) {
            return false;
        }
        if (!(reference.target() instanceof ExecutableElement callee)) {
            return !Symbols.is(reference.target(), Modifier.VOLATILE)
                    && !(reference.target().equals(field) && reference.isAssigned());
        }
        Optional<TreePath> declaration = program.declaration(callee);
        if (declaration.isEmpty()) {
            return Library.callsNothingBack(callee);
        }
        return Symbols.isMethod(callee)
                && !Symbols.isOverridable(callee)
                && !Symbols.is(callee, Modifier.SYNCHRONIZED)
                && !Symbols.is(callee, Modifier.NATIVE)
                && (!entered.add(callee) || holds(declaration.get()));
    }
}
