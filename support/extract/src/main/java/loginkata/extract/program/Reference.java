package loginkata.extract.program;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import loginkata.extract.text.Span;

/** A place in the code that means a declaration: a name, a method reference, or the call of a constructor. */
public record Reference(Unit unit, TreePath path, Element target) {
    public static Optional<Reference> at(TreePath path, Program program) {
        Tree node = path.getLeaf();
        boolean refers = node instanceof IdentifierTree
                || node instanceof MemberSelectTree
                || node instanceof MemberReferenceTree
                || node instanceof NewClassTree;
        return refers
                ? program.element(path).map(target -> new Reference(program.unit(path), path, target))
                : Optional.empty();
    }

    public Tree node() {
        return path.getLeaf();
    }

    public Tree parent() {
        return path.getParentPath().getLeaf();
    }

    public Span span() {
        return unit.span(node());
    }

    /** The last word, without what qualifies it. */
    public Span name() {
        return new Span(span().end() - target.getSimpleName().length(), span().end());
    }

    public boolean isBare() {
        return node() instanceof IdentifierTree;
    }

    public boolean isImported() {
        return Nodes.above(path).anyMatch(around -> around.getLeaf() instanceof ImportTree);
    }

    /** The call, if this is the name of the called method. */
    public Optional<MethodInvocationTree> call() {
        return parent() instanceof MethodInvocationTree call
                        && call.getMethodSelect().equals(node())
                ? Optional.of(call)
                : Optional.empty();
    }

    /** The innermost class that it stands in. */
    public Optional<TreePath> enclosingClass() {
        return Nodes.above(path)
                .filter(around -> around.getLeaf() instanceof ClassTree)
                .findFirst();
    }

    /** Where it stands; for a reference that javac has added, where the code around it ends. */
    public int offset() {
        if (isWritten()) {
            return span().end() - 1;
        }
        return Nodes.above(path)
                .map(TreePath::getLeaf)
                .filter(unit::isWritten)
                .map(around -> unit.span(around).end() - 1)
                .findFirst()
                .orElse(0);
    }

    public boolean isWritten() {
        return unit.isWritten(node())
                && !(node() instanceof IdentifierTree && unit.text(node()).equals("var") && !isNamed("var"));
    }

    public boolean isNamed(String name) {
        return target.getSimpleName().contentEquals(name);
    }

    /** What stands before the dot or the two colons. */
    public Optional<TreePath> qualifier() {
        if (node() instanceof MemberSelectTree select) {
            return Optional.of(new TreePath(path, select.getExpression()));
        }
        return node() instanceof MemberReferenceTree method
                ? Optional.of(new TreePath(path, method.getQualifierExpression()))
                : Optional.empty();
    }

    public boolean isQualifier() {
        return (parent() instanceof MemberSelectTree select
                        && select.getExpression().equals(node()))
                || (parent() instanceof MemberReferenceTree method
                        && method.getQualifierExpression().equals(node()));
    }

    /** What is evaluated between the receiver and its use: the arguments of a call, or the value assigned. */
    public List<TreePath> operands() {
        TreePath whole = withParentheses();
        TreePath use = whole.getParentPath();
        return operands(use.getLeaf(), whole.getLeaf()).stream()
                .map(operand -> new TreePath(use, operand))
                .toList();
    }

    public boolean isAssigned() {
        Tree use = withParentheses().getParentPath().getLeaf();
        return (use instanceof AssignmentTree || use instanceof CompoundAssignmentTree)
                ? !operands().isEmpty()
                : use.getKind().name().endsWith("CREMENT");
    }

    /** It is assigned, and its old value is not read. */
    public boolean isOverwritten() {
        return parent() instanceof AssignmentTree assignment
                && assignment.getVariable().equals(node());
    }

    private TreePath withParentheses() {
        TreePath whole = path;
        while (whole.getParentPath().getLeaf() instanceof ParenthesizedTree) {
            whole = whole.getParentPath();
        }
        return whole;
    }

    private static List<? extends ExpressionTree> operands(Tree use, Tree name) {
        if (use instanceof MethodInvocationTree call && call.getMethodSelect().equals(name)) {
            return call.getArguments();
        }
        if (use instanceof CompoundAssignmentTree update && update.getVariable().equals(name)) {
            return List.of(update.getExpression());
        }
        return use instanceof AssignmentTree assignment
                        && assignment.getVariable().equals(name)
                ? List.of(assignment.getExpression())
                : List.of();
    }

    /** Whether it stands in a lambda or a class inside the given code, and so may run after that code has ended. */
    public boolean isDeferredIn(Tree code) {
        return Nodes.above(path)
                .map(TreePath::getLeaf)
                .takeWhile(around -> !around.equals(code))
                .anyMatch(Nodes::defers);
    }

    /** Such as {@code Shop.java:12}. */
    public String place() {
        return unit.source().path().getFileName() + ":" + unit.source().lines().number(offset());
    }
}
