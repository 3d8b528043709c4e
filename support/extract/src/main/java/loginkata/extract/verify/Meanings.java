package loginkata.extract.verify;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Selector;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Rewrite;

/**
 * Says what each name means, in words that can be compared between the code before and after. A declaration in a
 * rewritten file is known by where it stood in the original, and any other by its full name.
 */
final class Meanings {
    /** A place in a file as it was before. */
    record Place(Path file, int offset) {}

    /** What the code at an offset of the present file means. */
    record Meaning(int offset, String text) {}

    private final Program program;
    private final Map<Path, Rewrite> rewrites;
    private final Map<Element, String> declared = new HashMap<>();

    /** @param rewrites by the path of their result */
    Meanings(Program program, Map<Path, Rewrite> rewrites) {
        this.program = program;
        this.rewrites = rewrites;
        for (Path file : rewrites.keySet()) {
            Unit unit = program.unit(file).orElseThrow();
            Nodes.under(unit.path())
                    .forEach(node -> anchor(node, unit)
                            .ifPresent(offset -> program.element(node)
                                    .ifPresent(element -> declared.put(
                                            element,
                                            origin(unit, offset)
                                                    .map(Place::toString)
                                                    .orElse("new " + element)))));
        }
    }

    /** For each name and each string of the file that comes from the original. */
    Map<Place, List<Meaning>> in(Unit unit) {
        Map<Place, List<Meaning>> meanings = new HashMap<>();
        Nodes.under(unit.path())
                .filter(node -> unit.isWritten(node.getLeaf()))
                .forEach(node -> meaning(node, unit)
                        .ifPresent(meaning -> origin(unit, meaning.offset())
                                .ifPresent(place -> meanings.computeIfAbsent(place, key -> new ArrayList<>())
                                        .add(meaning))));
        return meanings;
    }

    /** For each bare name of a member: how many classes out is the object that it belongs to. */
    Map<Place, List<Meaning>> objectsIn(Unit unit) {
        Map<Place, List<Meaning>> objects = new HashMap<>();
        program.references(unit.path())
                .filter(use -> use.isBare()
                        && use.isWritten()
                        && Symbols.isMember(use.target())
                        && !Symbols.isStatic(use.target())
                        && !(use.target() instanceof TypeElement))
                .forEach(use -> origin(unit, use.offset()).ifPresent(place -> {
                    Optional<TypeElement> scope = Receiver.scope(use, program);
                    long depth = Nodes.above(use.path())
                            .filter(around -> around.getLeaf() instanceof ClassTree)
                            .takeWhile(around -> !program.element(around).equals(scope))
                            .count();
                    objects.put(place, List.of(new Meaning(use.offset(), String.valueOf(depth))));
                }));
        return objects;
    }

    /** For each method of the file, all that it overrides. The new class itself has no past to compare with. */
    Map<String, Meaning> overriding(Unit unit) {
        Map<String, Meaning> overriding = new HashMap<>();
        Map<Element, Integer> starts = new HashMap<>();
        Nodes.under(unit.path())
                .filter(node -> node.getLeaf() instanceof MethodTree)
                .forEach(node -> program.element(node)
                        .ifPresent(method ->
                                starts.put(method, unit.span(node.getLeaf()).start())));
        Hierarchy hierarchy = program.hierarchy();
        boolean isNew = Optional.ofNullable(rewrites.get(unit.source().path()))
                .filter(Rewrite::isNewFile)
                .isPresent();
        for (TypeElement type : hierarchy.classesIn(unit)) {
            if (isNew && type.getNestingKind() == NestingKind.TOP_LEVEL) {
                continue;
            }
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                String overridden = hierarchy
                        .overridden(method, type)
                        .map(this::of)
                        .sorted()
                        .collect(Collectors.joining(" "));
                int offset = starts.getOrDefault(method, 0);
                overriding.put(of(method), new Meaning(offset, overridden));
            }
        }
        return overriding;
    }

    private Optional<Meaning> meaning(TreePath node, Unit unit) {
        if (node.getLeaf() instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return Optional.of(new Meaning(unit.span(literal).end() - 1, text));
        }
        Optional<Reference> reference = Reference.at(node, program);
        if (reference.isPresent()) {
            return reference
                    .filter(use -> use.isWritten() && !use.isImported() && !isKeyword(use.target()))
                    .map(use -> new Meaning(use.offset(), used(use.target())));
        }
        // A delegate names its parameters and its twin with text that was copied from their declarations.
        return rewrites.containsKey(unit.source().path())
                ? anchor(node, unit)
                        .flatMap(offset -> program.element(node).map(element -> new Meaning(offset, of(element))))
                        .or(() -> Folding.at(node, unit, program))
                : Optional.empty();
    }

    /** Where interfaces promise the same method, javac names any of them, and the call runs the same code. */
    private String used(Element target) {
        boolean promised = target instanceof ExecutableElement
                && !declared.containsKey(target)
                && Symbols.is(target, Modifier.ABSTRACT)
                && Symbols.is(target, Modifier.PUBLIC);
        return promised
                ? target.getSimpleName()
                        + ((ExecutableElement) target)
                                .getParameters().stream()
                                        .map(parameter -> program.types().erasure(parameter.asType()))
                                        .map(type -> Symbols.classOf(type)
                                                .map(this::of)
                                                .orElseGet(() -> Selector.plain(type.toString())))
                                        .collect(Collectors.joining(",", "(", ")"))
                : of(target);
    }

    private static boolean isKeyword(Element element) {
        return element.getKind().isField() && !Symbols.isMember(element);
    }

    private String of(Element element) {
        String known = declared.get(element);
        if (known != null) {
            return known;
        }
        Element around = element.getEnclosingElement();
        boolean unwritten = element instanceof ExecutableElement && around != null && declared.containsKey(around);
        return around == null || around instanceof PackageElement || element instanceof PackageElement
                ? element.toString()
                : of(around) + "#" + (unwritten || element instanceof TypeElement ? element.getSimpleName() : element);
    }

    /** The last character of the name. What has no name is known by its own last character. */
    private static Optional<Integer> anchor(TreePath node, Unit unit) {
        Tree tree = node.getLeaf();
        if (!unit.isWritten(tree)) {
            return Optional.empty();
        }
        if (tree instanceof TypeParameterTree parameter) {
            return unit.source()
                    .tokens()
                    .find(parameter.getName(), unit.span(tree).start())
                    .map(name -> name.end() - 1);
        }
        if (tree instanceof MethodTree method && method.getReturnType() == null) {
            return Optional.of(unit.span(tree).end() - 1);
        }
        if (tree instanceof ClassTree type && type.getSimpleName().isEmpty()) {
            return Optional.of(unit.span(tree).end() - 1);
        }
        return unit.name(tree).map(name -> name.end() - 1);
    }

    private Optional<Place> origin(Unit unit, int offset) {
        Rewrite rewrite = rewrites.get(unit.source().path());
        if (rewrite == null) {
            return Optional.of(new Place(unit.source().path(), offset));
        }
        return rewrite.draft().originOf(offset).stream()
                .mapToObj(origin -> new Place(rewrite.origin().path(), origin))
                .findFirst();
    }
}
