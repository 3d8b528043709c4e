package loginkata.extract.cut;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import loginkata.extract.effect.Exposure;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** A constructor of the old class that calls no other of its own, and so must set the fields itself. */
public record Constructor(Owner owner, TreePath path) {
    /** A statement such as {@code this.size = size;}. */
    public record Assignment(Member field, TreePath statement, TreePath value) {}

    static List<Constructor> of(Owner owner) {
        return owner.constructors().stream()
                .map(path -> new Constructor(owner, path))
                .filter(constructor -> !constructor.callsAnother())
                .toList();
    }

    private boolean callsAnother() {
        return owner.program()
                .references(path)
                .anyMatch(use -> use.call().isPresent()
                        && use.target().getKind() == ElementKind.CONSTRUCTOR
                        && Symbols.declaringClass(use.target()).equals(owner.type())
                        && !use.isDeferredIn(path.getLeaf()));
    }

    private List<TreePath> statements() {
        var body = new TreePath(path, ((MethodTree) path.getLeaf()).getBody());
        return ((BlockTree) body.getLeaf())
                .getStatements().stream()
                        .filter(owner.unit()::isWritten)
                        .map(statement -> new TreePath(body, statement))
                        .toList();
    }

    /** The first statement that sets the field and stands directly in the body. */
    public Optional<Assignment> assignment(Member field) {
        return statements().stream()
                .flatMap(statement -> asAssignment(statement).stream())
                .filter(assignment -> assignment.field().equals(field))
                .findFirst();
    }

    boolean isFirst(Assignment assignment) {
        return assignment(assignment.field())
                .filter(first -> first.statement()
                        .getLeaf()
                        .equals(assignment.statement().getLeaf()))
                .isPresent();
    }

    /** The statements up to the one that sets the last of the fields. */
    public List<TreePath> until(List<Member> fields) {
        List<TreePath> statements = statements();
        List<Tree> trees = statements.stream().map(TreePath::getLeaf).toList();
        int last = fields.stream()
                .flatMap(field -> assignment(field).stream())
                .mapToInt(assignment -> trees.indexOf(assignment.statement().getLeaf()))
                .max()
                .orElse(-1);
        return statements.subList(0, last + 1);
    }

    /** The places where these statements read the field after they have set it. A local variable can stand in there. */
    public List<Reference> earlyReads(Member field, List<Member> all) {
        return until(all).stream()
                .skip(until(List.of(field)).size())
                .flatMap(statement -> owner.program().references(statement))
                .filter(use -> use.target().equals(field.element()) && owner.receiver(use) == Receiver.SELF)
                .filter(use -> field.is(Modifier.FINAL) && !use.isDeferredIn(path.getLeaf()))
                .toList();
    }

    public Optional<Assignment> asAssignment(TreePath statement) {
        if (!(statement.getLeaf() instanceof ExpressionStatementTree tree
                && tree.getExpression() instanceof AssignmentTree assignment)) {
            return Optional.empty();
        }
        var path = new TreePath(statement, assignment);
        return Reference.at(new TreePath(path, assignment.getVariable()), owner.program())
                .filter(variable -> owner.receiver(variable) == Receiver.SELF)
                .flatMap(variable -> owner.member(variable.target()))
                .map(field -> new Assignment(field, statement, new TreePath(path, assignment.getExpression())));
    }

    /** A literal, a constant, or a variable that never changes: it does not matter when it is evaluated. */
    public boolean isPlain(TreePath value) {
        Program program = owner.program();
        return value.getLeaf() instanceof LiteralTree
                || Reference.at(value, program)
                        .filter(Reference::isBare)
                        .map(Reference::target)
                        .filter(variable -> Symbols.isConstant(variable)
                                || (!Symbols.isMember(variable)
                                        && !Symbols.name(variable).equals("this")
                                        && program.references(path)
                                                .noneMatch(use -> use.target().equals(variable) && use.isAssigned())))
                        .isPresent();
    }

    /** Whether the values of these fields can wait until the last of {@code all} is set, and are then still in order. */
    public boolean canDefer(List<Member> given, List<Member> all) {
        if (given.stream().anyMatch(field -> !earlyReads(field, all).isEmpty())) {
            return false;
        }
        int previous = -1;
        List<TreePath> waiting = new ArrayList<>();
        for (TreePath statement : until(all)) {
            Optional<Assignment> assignment = asAssignment(statement);
            boolean plain = assignment.filter(each -> isPlain(each.value())).isPresent();
            int index = assignment.map(each -> given.indexOf(each.field())).orElse(-1);
            if (index >= 0 && !plain) {
                if (index < previous) {
                    return false;
                }
                previous = index;
                waiting.add(assignment.orElseThrow().value());
            } else if (index < 0
                    && !waiting.isEmpty()
                    && (!plain
                            || waiting.stream()
                                    .anyMatch(value -> touches(
                                            value, assignment.orElseThrow().field())))) {
                return false;
            }
        }
        return true;
    }

    private boolean touches(TreePath code, Member field) {
        return Exposure.of(code, owner.type(), owner.program()).mayTouch(field.element()::equals);
    }
}
