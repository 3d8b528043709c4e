package loginkata.extract.verify;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import loginkata.extract.effect.Step;
import loginkata.extract.program.Program;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;

/** What compiled code and old streams rely on in the classes of a file, as lines of text. */
final class Surface {
    private Surface() {}

    static Set<String> api(Unit unit, Program program, Predicate<Element> counts) {
        return program.hierarchy().classesIn(unit).stream()
                .filter(type -> Symbols.andEnclosing(type)
                        .noneMatch(each -> each instanceof ExecutableElement
                                || Symbols.isPrivate(each)
                                || (Symbols.name(each).isEmpty() && each instanceof TypeElement)))
                .filter(counts)
                .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
                .filter(element -> !Symbols.isPrivate(element) && counts.test(element))
                .map(Surface::describe)
                .collect(Collectors.toSet());
    }

    static Set<String> serialForm(Unit unit, Program program) {
        Set<String> lines = new HashSet<>();
        for (TypeElement type : program.hierarchy().classesIn(unit)) {
            if (Serial.isWrittenByFields(type)) {
                String name = program.elements().getBinaryName(type) + " ";
                lines.add(name + type.getSuperclass());
                boolean computed = Serial.hasComputedVersion(type);
                for (Element member : type.getEnclosedElements()) {
                    if (computed && Serial.countsForVersion(member)) {
                        lines.add(name + describe(member));
                    } else if (member.getKind().isField()
                            && (!Symbols.isStatic(member)
                                    || Symbols.name(member).startsWith("serial"))) {
                        lines.add(name + member + " " + member.asType() + " " + Symbols.is(member, Modifier.TRANSIENT)
                                + " " + ((VariableElement) member).getConstantValue());
                    }
                }
                if (computed && !Step.ofClass(type, program).isEmpty()) {
                    lines.add(name + "has a static initialiser");
                }
            }
        }
        return lines;
    }

    private static String describe(Element element) {
        Object detail = element instanceof ExecutableElement method
                ? method.getThrownTypes()
                : element instanceof VariableElement field ? field.getConstantValue() : "";
        return element.getModifiers() + " " + element.getEnclosingElement() + "." + element + " " + element.asType()
                + " " + detail;
    }
}
