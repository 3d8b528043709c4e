package loginkata.extract.hazard;

import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import loginkata.extract.effect.Exposure;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Serial;
import loginkata.extract.program.Symbols;

/** Why a class can neither lose nor gain an instance field. Its methods can still move, as static ones. */
final class FixedShape {
    private FixedShape() {}

    static Optional<String> of(Owner owner) {
        TypeElement type = owner.type();
        String name = owner.name();
        if (type.getKind().isInterface() || type.getKind() == ElementKind.RECORD) {
            return Optional.of("Turn " + name + " into a class: it cannot have a field for the new object.");
        }
        if (Serial.isWrittenByFields(type)) {
            return Optional.of(
                    "Give " + name + " a serial form that does not depend on its fields, or stop serialising it.");
        }
        return Stream.concat(Stream.of(type), owner.descendants().stream())
                .filter(each -> Hierarchy.isA(each, Cloneable.class))
                .findFirst()
                .map(each -> "Copy " + Symbols.nestedName(each)
                        + " with a constructor instead of clone(): a clone would share the new object.")
                .or(
                        () -> Exposure.indiscreetAncestor(type, owner.program())
                                .map(
                                        parent -> "Stop the constructors of " + Symbols.nestedName(parent)
                                                + " from calling methods that can be overridden: they run before the new object exists."))
                .or(() -> Annotations.active(type)
                        .map(annotation ->
                                "Remove " + annotation + " from " + name + ": a framework may depend on its fields."));
    }
}
