package loginkata.extract.cut;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.TryTree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** Finds an existing getter through which moved code can read a private field, so that the field stays private. */
public final class Getters {
    private Getters() {}

    public static Optional<String> of(Reference read, Move move) {
        Owner owner = move.owner();
        Element field = read.target();
        if (!field.getKind().isField()
                || !Symbols.isPrivate(field)
                || Symbols.isStatic(field)
                || move.moves(field)
                || read.isAssigned()
                || read.parent() instanceof TryTree) {
            return Optional.empty();
        }
        if (Symbols.declaringClass(field).getKind() == ElementKind.RECORD && hasPlainAccessor(field, owner)) {
            return Optional.of(Symbols.name(field));
        }
        return owner.members().stream()
                .filter(method -> !method.isPrivate() && !owner.canOverride(method) && !move.moves(method.element()))
                .filter(method -> isGetter(method, field, owner))
                .map(Member::simpleName)
                .findFirst();
    }

    private static boolean hasPlainAccessor(Element component, Owner owner) {
        return ElementFilter.methodsIn(Symbols.declaringClass(component).getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().equals(component.getSimpleName())
                        && method.getParameters().isEmpty())
                .allMatch(accessor -> owner.program().declaration(accessor).isEmpty());
    }

    /** Calling it is the same as reading the field, unless it is overridden. */
    public static boolean isGetter(Member method, Element field, Owner owner) {
        return method.element() instanceof ExecutableElement getter
                && getter.getParameters().isEmpty()
                && getter.getThrownTypes().isEmpty()
                && owner.program().types().isSameType(getter.getReturnType(), field.asType())
                && getter.getAnnotation(Deprecated.class) == null
                && Annotations.active(getter).isEmpty()
                && !method.is(Modifier.SYNCHRONIZED)
                && onlyReturns(method, field, owner);
    }

    private static boolean onlyReturns(Member method, Element field, Owner owner) {
        List<? extends StatementTree> statements =
                method.body().map(BlockTree::getStatements).orElse(List.of());
        return statements.size() == 1
                && statements.get(0) instanceof ReturnTree result
                && owner.referencesIn(method).stream()
                        .anyMatch(use -> use.node().equals(result.getExpression())
                                && use.target().equals(field)
                                && owner.receiver(use) == Receiver.SELF);
    }
}
