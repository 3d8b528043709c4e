package loginkata.extract.effect;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/**
 * Recognises {@code helper = new Helper(this)} where the constructor only stores what it is given. Then {@code this}
 * does not escape there, but where {@code helper} is read.
 */
record Keeping(Program program) {
    boolean onlyKeeps(Reference self) {
        if (!(self.parent() instanceof NewClassTree creation) || keeper(self).isEmpty()) {
            return false;
        }
        Element constructor = program.element(self.path().getParentPath()).orElseThrow();
        Set<Element> fields = new HashSet<>();
        return stores(constructor, creation.getArguments().indexOf(self.node()), fields)
                && !Exposure.mayReadWhileMade(Symbols.declaringClass(constructor), fields, program);
    }

    /** Whether the field may hold an object that was given {@code this}. */
    boolean isKeeper(Element field) {
        return Stream.concat(
                        Stream.of(field),
                        ElementFilter.constructorsIn(
                                Symbols.declaringClass(field).getEnclosedElements())
                                .stream())
                .flatMap(each -> program.declaration(each).stream())
                .flatMap(program::references)
                .anyMatch(use -> use.isNamed("this") && keeper(use).equals(Optional.of(field)));
    }

    /** The field in which its initialiser or a constructor of its class puts the new object. */
    private Optional<Element> keeper(Reference argument) {
        if (!(argument.parent() instanceof NewClassTree creation) || creation.getClassBody() != null) {
            return Optional.empty();
        }
        TreePath value = argument.path().getParentPath();
        if (value.getParentPath().getLeaf() instanceof VariableTree) {
            return program.element(value.getParentPath()).filter(Symbols::isMember);
        }
        return Nodes.above(value)
                .filter(around -> Nodes.defers(around.getLeaf()) || around.getLeaf() instanceof MethodTree)
                .findFirst()
                .flatMap(program::element)
                .filter(around -> around.getKind() == ElementKind.CONSTRUCTOR)
                .flatMap(constructor -> ownFieldSetTo(value, constructor));
    }

    private Optional<Element> ownFieldSetTo(TreePath value, Element constructor) {
        TreePath parent = value.getParentPath();
        if (!(parent.getLeaf() instanceof AssignmentTree assignment
                && assignment.getExpression().equals(value.getLeaf())
                && parent.getParentPath().getLeaf() instanceof ExpressionStatementTree)) {
            return Optional.empty();
        }
        return Reference.at(new TreePath(parent, assignment.getVariable()), program)
                .filter(field -> Receiver.of(field, Symbols.declaringClass(constructor), program) == Receiver.SELF)
                .map(Reference::target)
                .filter(field -> !Symbols.isStatic(field)
                        && Symbols.declaringClass(field).equals(Symbols.declaringClass(constructor)));
    }

    /** Whether the parameter is only put into fields, which are collected, or handed to another constructor. */
    private boolean stores(Element constructor, int index, Set<Element> fields) {
        Optional<TreePath> declaration = program.declaration(constructor);
        if (index < 0
                || declaration.isEmpty()
                || !(constructor instanceof ExecutableElement executable)
                || executable.isVarArgs()
                || Symbols.declaringClass(constructor).getKind() == ElementKind.RECORD) {
            return false;
        }
        return program.references(declaration.get())
                .filter(use -> use.target().equals(executable.getParameters().get(index)))
                .allMatch(use -> !use.isDeferredIn(declaration.get().getLeaf()) && isStored(use, constructor, fields));
    }

    private boolean isStored(Reference use, Element constructor, Set<Element> fields) {
        if (use.parent() instanceof MethodInvocationTree call) {
            return program.element(new TreePath(use.path().getParentPath(), call.getMethodSelect()))
                    .filter(next -> next.getKind() == ElementKind.CONSTRUCTOR
                            && stores(next, call.getArguments().indexOf(use.node()), fields))
                    .isPresent();
        }
        Optional<Element> field = ownFieldSetTo(use.path(), constructor);
        field.ifPresent(fields::add);
        return field.isPresent();
    }
}
