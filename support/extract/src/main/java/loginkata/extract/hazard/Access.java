package loginkata.extract.hazard;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Obstacle;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;

/** Where one class could not get at what it needs of the other. */
final class Access {
    private Access() {}

    static Stream<Obstacle> openings(Cut cut) {
        return cut.opened().entrySet().stream()
                .flatMap(entry ->
                        whyClosed(entry.getKey(), cut).map(reason -> new Obstacle(entry.getValue(), reason)).stream());
    }

    private static Optional<String> whyClosed(Element element, Cut cut) {
        TypeElement home = Symbols.declaringClass(element);
        String name = element.getKind() == ElementKind.CONSTRUCTOR
                ? "the constructor of " + Symbols.name(home)
                : Symbols.name(element);
        if (element instanceof TypeElement) {
            return captures(element, cut);
        }
        if (Serial.hasComputedVersion(home)) {
            return Optional.of(
                    Serial.pinVersion(home) + ": this member needs " + name + ", and opening that would change it.");
        }
        boolean component =
                home.getKind() == ElementKind.RECORD && element.getKind().isField() && !Symbols.isStatic(element);
        if (home.getKind().isInterface() || component) {
            return Optional.of(
                    "Stop it from using " + name + " directly: Java keeps that private to " + Symbols.name(home) + ".");
        }
        if (element.getKind().isField()) {
            return captures(element, cut);
        }
        if (!Symbols.isMethod(element) || !home.equals(cut.owner().type())) {
            return Optional.empty();
        }
        return cut.owner().descendants().stream()
                .filter(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .anyMatch(method -> isNamesake(method, (ExecutableElement) element)))
                .map(Symbols::nestedName)
                .findFirst()
                .or(() -> cut.move().scene().unseenHeir(element))
                .map(type -> "Rename the private method " + name + ", which it calls: once that is opened, " + type
                        + " would override it.");
    }

    /** In a subclass, an inherited field or type hides one of the code around it. The verifier sees compiled ones. */
    private static Optional<String> captures(Element element, Cut cut) {
        return cut.move()
                .scene()
                .unseenHeir(element)
                .map(file -> "Rename the private " + Symbols.name(element)
                        + ", which it uses: once that is opened, a subclass in " + file
                        + " would inherit it in place of its own.");
    }

    private static boolean isNamesake(ExecutableElement one, ExecutableElement other) {
        return one.getSimpleName().equals(other.getSimpleName())
                && one.getParameters().size() == other.getParameters().size();
    }

    /** A subclass inside the old class would inherit the opened field for the new object, and use its own. */
    static Stream<Obstacle> holderOpened(Cut cut) {
        Owner owner = cut.owner();
        return owner.descendants().stream()
                .filter(type -> cut.opensHolder() && Symbols.andEnclosing(type).anyMatch(owner.type()::equals))
                .limit(1)
                .flatMap(type -> cut.move()
                        .those(Member::isInstanceField)
                        .map(field -> new Obstacle(
                                field,
                                "Move the subclasses that " + owner.name()
                                        + " declares out of it: they could get the field of the wrong object.")));
    }

    /** An interface has no fields, so the old class needs a getter or a setter for each use. */
    static Stream<Obstacle> throughInterface(Cut cut) {
        if (cut.wish().front().isEmpty()) {
            return Stream.empty();
        }
        Owner owner = cut.owner();
        return cut.move()
                .those(Member::isInstanceField)
                .flatMap(field -> owner.uses(field).stream()
                        .filter(use -> !cut.move().carries(use) || owner.receiver(use) == Receiver.OBJECT)
                        .filter(use -> use.isAssigned()
                                && !(use.parent() instanceof AssignmentTree
                                        && use.path()
                                                        .getParentPath()
                                                        .getParentPath()
                                                        .getLeaf()
                                                instanceof ExpressionStatementTree))
                        .limit(1)
                        .map(use -> new Obstacle(
                                field,
                                "Put the update at " + use.place()
                                        + " into a method, and move that too: an interface has no fields.")));
    }
}
