package loginkata.extract.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import loginkata.extract.program.Javac;
import loginkata.extract.program.Program;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Rewrite;
import loginkata.extract.text.Source;

/** Compiles the result of a cut in memory, and lists how it differs from the original in more than its layout. */
public final class Verifier {
    private final Javac javac;
    private final Program before;

    public Verifier(Javac javac, Program before) {
        this.javac = javac;
        this.before = before;
    }

    /**
     * Empty if all is well.
     *
     * @param files the first is the file of the old class
     * @param mayNotice which other files could be affected; the rest are compiled without their method bodies
     * @param leaving what the old class is meant to lose
     */
    public List<Fault> faults(
            List<Rewrite> files, Predicate<Unit> mayNotice, Predicate<Element> leaving, IntConsumer progress) {
        Map<Path, Rewrite> results = new LinkedHashMap<>();
        Map<Path, Rewrite> origins = new HashMap<>();
        for (Rewrite file : files) {
            results.put(file.result().path(), file);
            origins.put(file.origin().path(), Rewrite.unchanged(file.origin()));
        }
        List<Source> sources =
                new ArrayList<>(files.stream().map(Rewrite::result).toList());
        Set<Path> affected = new LinkedHashSet<>(results.keySet());
        for (Unit unit : before.units()) {
            if (!results.containsKey(unit.source().path())) {
                boolean whole = mayNotice.test(unit);
                sources.add(whole ? unit.source() : unit.outline());
                if (whole) {
                    affected.add(unit.source().path());
                }
            }
        }
        Program after = javac.compile(sources, progress);
        Source home = files.get(0).result();
        if (!after.errors().isEmpty()) {
            return after.errors().stream()
                    .map(error -> new Fault(
                            error.file().flatMap(after::unit).map(Unit::source).orElse(home),
                            error.offset(),
                            "it would not compile (" + error.message() + ")"))
                    .toList();
        }
        var was = new Meanings(before, origins);
        var is = new Meanings(after, results);
        List<Fault> faults = compareNames(was::in, is::in, after, affected);
        faults.addAll(compareNames(was::objectsIn, is::objectsIn, after, affected));
        faults.addAll(compareOverriding(was, is, after, affected));
        Unit old = before.unit(home.path()).orElseThrow();
        Unit now = after.unit(home.path()).orElseThrow();
        Set<String> api = Surface.api(now, after, element -> true);
        Surface.api(old, before, leaving.negate()).stream()
                .filter(line -> !api.contains(line))
                .forEach(line -> faults.add(new Fault(home, -1, "the API would lose " + line.strip())));
        if (!Surface.serialForm(old, before).equals(Surface.serialForm(now, after))) {
            faults.add(new Fault(home, -1, "the serial form would change"));
        }
        return faults;
    }

    private interface Reading extends Function<Unit, Map<Meanings.Place, List<Meanings.Meaning>>> {}

    private List<Fault> compareNames(Reading old, Reading now, Program after, Set<Path> affected) {
        Map<Meanings.Place, List<Meanings.Meaning>> expected = new HashMap<>();
        affected.forEach(file -> before.unit(file).ifPresent(unit -> expected.putAll(old.apply(unit))));
        List<Fault> faults = new ArrayList<>();
        for (Path file : affected) {
            Unit unit = after.unit(file).orElseThrow();
            now.apply(unit)
                    .forEach((place, meanings) -> meanings.stream()
                            .filter(meaning -> expected.containsKey(place)
                                    && expected.get(place).stream()
                                            .noneMatch(was -> was.text().equals(meaning.text())))
                            .forEach(meaning -> faults.add(new Fault(
                                    unit.source(), meaning.offset(), "a name or a value would mean something else"))));
        }
        return faults;
    }

    private List<Fault> compareOverriding(Meanings old, Meanings now, Program after, Set<Path> affected) {
        Map<String, String> expected = new HashMap<>();
        affected.stream()
                .flatMap(file -> before.unit(file).stream())
                .forEach(unit ->
                        old.overriding(unit).forEach((method, meaning) -> expected.put(method, meaning.text())));
        List<Fault> faults = new ArrayList<>();
        for (Path file : affected) {
            Unit unit = after.unit(file).orElseThrow();
            now.overriding(unit).forEach((method, meaning) -> {
                if (!meaning.text().equals(expected.getOrDefault(method, ""))) {
                    faults.add(new Fault(unit.source(), meaning.offset(), "a method would override something else"));
                }
            });
        }
        return faults;
    }
}
