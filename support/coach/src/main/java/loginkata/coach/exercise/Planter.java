package loginkata.coach.exercise;

import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import loginkata.coach.Problem;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;

/** Makes variants of our own code. The learner's copy is never used, so editing it earns nothing. */
final class Planter {
    private final Javac javac;
    private final SourceTree code;
    private final Variant asItIs;

    Planter(Javac javac, SourceTree code) {
        this.javac = javac;
        this.code = code;
        asItIs = new Variant("The code as it is", List.of(), () -> compiled("The code as it is", javac.compile(code)));
    }

    static Trial trial(Javac javac, SourceTree code, List<Change> changes) {
        SourceTree base = code;
        for (Change change : ofKind(Change.Kind.ALWAYS, changes)) {
            base = change.applyTo(base);
        }
        var planter = new Planter(javac, base);
        return new Trial(
                planter.asItIs(),
                planter.plant(ofKind(Change.Kind.FAULT, changes)),
                planter.plant(ofKind(Change.Kind.HARMLESS, changes)));
    }

    Variant asItIs() {
        return asItIs;
    }

    Variant plant(String title, List<String> detail, UnaryOperator<SourceTree> change) {
        return new Variant(title, detail, () -> compiled(title, compile(change.apply(code))));
    }

    private List<Variant> plant(List<Change> changes) {
        return changes.stream()
                .map(change -> plant(change.title(), change.shown(), change::applyTo))
                .toList();
    }

    /** Most variants differ in one file. Where a file is gone, its classes must go too, so all is compiled. */
    private Build compile(SourceTree changed) {
        var files = new TreeMap<>(changed.mainJava());
        if (!files.keySet().containsAll(code.mainJava().keySet())) {
            return javac.compile(changed);
        }
        files.entrySet().removeAll(code.mainJava().entrySet());
        return javac.recompile(files, asItIs.build());
    }

    private static List<Change> ofKind(Change.Kind kind, List<Change> changes) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }

    private static Build compiled(String title, Build build) {
        if (!build.ok()) {
            throw Problem.found("The exercise's own code does not compile. " + title + ": "
                    + build.errors().get(0));
        }
        return build;
    }
}
