package loginkata.extract.hazard;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import java.util.Optional;
import java.util.regex.Pattern;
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
            return Optional.empty();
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
        if (!Symbols.isMethod(element) || !home.equals(cut.owner().type())) {
            return Optional.empty();
        }
        Pattern subclass = Pattern.compile("extends\\s+(\\w+\\.)*" + Pattern.quote(Symbols.name(home)) + "\\b|new\\s+"
                + Pattern.quote(Symbols.name(home)) + "\\b[^;]*\\)\\s*\\{");
        return cut.owner().descendants().stream()
                .filter(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                        .anyMatch(method -> isNamesake(method, (ExecutableElement) element)))
                .map(Symbols::nestedName)
                .findFirst()
                .or(() -> cut.move()
                        .scene()
                        .neighbours()
                        .mentioning(name)
                        .filter(file -> subclass.matcher(file.text()).find())
                        .map(file -> String.valueOf(file.path().getFileName()))
                        .findFirst())
                .map(type -> "Rename the private method " + name + ", which it calls: once that is opened, " + type
                        + " would override it.");
    }

    private static boolean isNamesake(ExecutableElement one, ExecutableElement other) {
        return one.getSimpleName().equals(other.getSimpleName())
                && one.getParameters().size() == other.getParameters().size();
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
