package loginkata.extract;

import com.sun.source.tree.ClassTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import loginkata.extract.cut.Move;
import loginkata.extract.cut.Scene;
import loginkata.extract.cut.Wish;
import loginkata.extract.program.Javac;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.project.Bystanders;
import loginkata.extract.project.Project;
import loginkata.extract.text.Change;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Source;
import loginkata.extract.verify.Verifier;

/** Works out a request in memory: compile, choose the members, cut, check. */
public final class Extractor {
    private final Project project;
    private final Progress progress;

    public Extractor(Project project, Progress progress) {
        this.project = project;
        this.progress = progress;
    }

    /** Throws {@link DoesNotCompile}, or a {@link Refusal} if the request makes no sense for the code. */
    public Outcome extract(Request request) throws IOException {
        try (var javac = new Javac(project)) {
            return extract(request, javac, compile(javac, project.read(request.callers())));
        }
    }

    /** One compilation can serve several requests. */
    Outcome extract(Request request, Javac javac, Program program) throws IOException {
        List<Source> original = program.sources();
        Bystanders bystanders = Bystanders.of(project, original);
        Map<Path, Source> current = new LinkedHashMap<>();
        original.forEach(source -> current.put(source.path(), source));
        Owner owner = owner(program, request);
        List<Report> reports = new ArrayList<>();
        boolean stale = false;
        for (Choice choice : Choice.of(request.selection(), owner, forXray(owner))) {
            owner = stale ? owner(compile(javac, List.copyOf(current.values())), request) : owner;
            Surgeon.Result result = new Surgeon(
                            new Verifier(javac, owner.program()),
                            done -> progress.report("files checked", done, current.size()))
                    .cut(move(new Scene(owner, bystanders), choice, request));
            reports.add(result.report());
            result.files().forEach(file -> current.put(file.result().path(), file.result()));
            stale = !result.files().isEmpty();
        }
        return new Outcome(owner.name(), reports, changes(original, current, request.file()), original);
    }

    private Program compile(Javac javac, List<Source> sources) {
        return javac.compile(sources, done -> progress.report("files compiled", done, sources.size()));
    }

    static Owner owner(Program program, Request request) {
        Unit unit = program.unit(request.file())
                .orElseThrow(() -> Refusal.wrongUsage(
                        request.file() + " is not among the sources. Name its folder in --source-path."));
        if (program.errors().isEmpty()
                ? usesLombok(unit)
                : program.units().stream().anyMatch(Extractor::usesLombok)) {
            throw new Refusal("This code uses Lombok, whose generated members cannot be followed. Run delombok first.");
        }
        if (!program.errors().isEmpty()) {
            throw new DoesNotCompile(program.errors());
        }
        return new Owner(program, find(request, unit, program));
    }

    private static boolean usesLombok(Unit unit) {
        return unit.source().text().contains("import lombok.")
                || unit.source().text().contains("@lombok.");
    }

    private static TypeElement find(Request request, Unit unit, Program program) {
        List<TypeElement> types = Nodes.declarations(unit.path())
                .filter(node -> node.getLeaf() instanceof ClassTree)
                .flatMap(node -> program.element(node).stream())
                .map(TypeElement.class::cast)
                .toList();
        String file = String.valueOf(request.file().getFileName());
        String name = request.className().orElse(file.replaceFirst("\\.java$", ""));
        return types.stream()
                .filter(type -> Symbols.nestedName(type).equals(name)
                        || type.getQualifiedName().contentEquals(name))
                .findFirst()
                .or(() -> types.stream()
                        .filter(type -> request.className().isEmpty() && types.size() == 1)
                        .findFirst())
                .orElseThrow(() -> Refusal.wrongUsage(file + " has no class " + name + "."
                        + (types.isEmpty()
                                ? ""
                                : " Give --class one of: "
                                        + types.stream()
                                                .map(Symbols::nestedName)
                                                .collect(Collectors.joining(", ")) + ".")));
    }

    /** Tests are left out. Of a file that cannot be calling the class, the X-ray needs only the names that are taken. */
    private List<Source> forXray(Owner owner) {
        return owner.program().units().stream()
                .filter(unit ->
                        project.sources().stream().anyMatch(unit.source().path()::startsWith))
                .map(unit -> unit.source().mentions(Symbols.name(owner.type())) ? unit.source() : unit.namesOnly())
                .toList();
    }

    private static Move move(Scene scene, Choice choice, Request request) {
        var names = new TypeNames(scene);
        String name = request.into().map(names::given).orElseGet(() -> names.like(choice.name(), request.front()));
        return new Move(
                scene,
                new Wish(name, request.front().map(names::given), request.callers()),
                choice.members(scene.owner()));
    }

    /** The old class first, then the new files, then the callers. */
    private static List<Change> changes(List<Source> original, Map<Path, Source> current, Path file) {
        Map<Path, Source> before = original.stream().collect(Collectors.toMap(Source::path, Function.identity()));
        return current.values().stream()
                .map(after -> new Change(Optional.ofNullable(before.get(after.path())), after))
                .filter(change -> change.before()
                        .filter(old -> old.text().equals(change.after().text()))
                        .isEmpty())
                .sorted(Comparator.comparing((Change change) -> !change.path().equals(file))
                        .thenComparing(change -> change.before().isPresent()))
                .toList();
    }
}
