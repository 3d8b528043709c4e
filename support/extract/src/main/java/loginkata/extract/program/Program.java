package loginkata.extract.program;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import loginkata.extract.text.Source;

/** Compiled sources, in which every name is resolved. */
public final class Program {
    private final JavacTask task;
    private final Trees trees;
    private final List<Unit> units;
    private final List<CompileError> errors;
    private final Map<CompilationUnitTree, Unit> byTree = new HashMap<>();
    private final Map<Element, Optional<TreePath>> declarations = new HashMap<>();

    Program(JavacTask task, List<Unit> units, List<CompileError> errors) {
        this.task = task;
        this.trees = Trees.instance(task);
        this.units = List.copyOf(units);
        this.errors = errors;
        units.forEach(unit -> byTree.put(unit.tree(), unit));
    }

    public List<CompileError> errors() {
        return errors;
    }

    public List<Unit> units() {
        return units;
    }

    public List<Source> sources() {
        return units.stream().map(Unit::source).toList();
    }

    public Stream<Unit> unitsMentioning(CharSequence word) {
        return units.stream().filter(unit -> unit.source().mentions(word.toString()));
    }

    public Optional<Unit> unit(Path file) {
        return units.stream().filter(unit -> unit.source().path().equals(file)).findFirst();
    }

    public Unit unit(TreePath node) {
        return Objects.requireNonNull(byTree.get(node.getCompilationUnit()));
    }

    /** What the node declares or refers to. */
    public Optional<Element> element(TreePath node) {
        return Optional.ofNullable(trees.getElement(node));
    }

    public Optional<TypeMirror> type(TreePath node) {
        return Optional.ofNullable(trees.getTypeMirror(node));
    }

    /** Empty for what comes from a library. */
    public Optional<TreePath> declaration(Element element) {
        return declarations.computeIfAbsent(element, key -> Optional.ofNullable(trees.getPath(key)));
    }

    public Stream<Reference> references(TreePath root) {
        return Nodes.under(root).flatMap(node -> Reference.at(node, this).stream());
    }

    public Hierarchy hierarchy() {
        return new Hierarchy(this);
    }

    public Elements elements() {
        return task.getElements();
    }

    public Types types() {
        return task.getTypes();
    }
}
