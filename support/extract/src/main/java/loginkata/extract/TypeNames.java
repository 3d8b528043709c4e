package loginkata.extract;

import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import loginkata.extract.cut.Scene;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Source;

/** Which names a new type can have in the package of the old class. */
record TypeNames(Scene scene) {
    /** The name that the user gave. */
    String given(String name) {
        if (exists(name)) {
            throw Refusal.wrongUsage(
                    "The name " + name + " is taken beside " + scene.owner().name() + ". Choose another.");
        }
        return name;
    }

    /** The suggested name, or one like it that nothing in the package uses. */
    String like(String suggested, Optional<String> reserved) {
        String prefixed = Symbols.name(scene.owner().type()) + suggested;
        String stem = suggested.startsWith(Symbols.name(scene.owner().type())) ? suggested : prefixed;
        return Stream.concat(
                        Stream.of(suggested, stem),
                        Stream.iterate(2, number -> number + 1).map(number -> stem + number))
                .filter(name -> SourceVersion.isName(name)
                        && reserved.filter(name::equalsIgnoreCase).isEmpty())
                .filter(name -> !exists(name) && !couldHide(name))
                .findFirst()
                .orElseThrow();
    }

    /** Some file systems do not tell capitals from small letters. */
    private boolean exists(String name) {
        Owner owner = scene.owner();
        String home = owner.unit().packageName();
        return owner.program().elements().getTypeElement(home.isEmpty() ? name : home + "." + name) != null
                || Files.exists(owner.unit().source().sibling(name, "").path())
                || packageFiles()
                        .anyMatch(file ->
                                String.valueOf(file.path().getFileName()).equalsIgnoreCase(name + ".java"))
                || owner.references().stream().anyMatch(use -> use.isNamed(name) && (use.isBare() || use.isImported()))
                || owner.program().elements().getAllMembers(owner.type()).stream()
                        .anyMatch(member -> !Symbols.isMethod(member)
                                && Symbols.name(member).equals(name));
    }

    private boolean couldHide(String name) {
        return scene.owner().program().elements().getTypeElement("java.lang." + name) != null
                || packageFiles()
                        .filter(file -> file.mentions(name))
                        .anyMatch(file -> file.tokens()
                                .from(0)
                                .anyMatch(token -> token.text().equals(name)));
    }

    private Stream<Source> packageFiles() {
        Owner owner = scene.owner();
        return Stream.concat(
                owner.program().units().stream()
                        .filter(unit -> unit.packageName().equals(owner.unit().packageName()))
                        .map(Unit::source),
                scene.neighbours().files().stream());
    }
}
