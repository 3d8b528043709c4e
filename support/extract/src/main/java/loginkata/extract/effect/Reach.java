package loginkata.extract.effect;

import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** All that code may use, through any chain of calls in the sources. It grows as more code is added. */
public final class Reach {
    private final Program program;
    private final Set<Element> reached = new HashSet<>();
    private final Set<TypeElement> initialised = new HashSet<>();
    private final Map<Element, List<Element>> overriders = new HashMap<>();
    private final Deque<TreePath> pending = new ArrayDeque<>();

    public Reach(Owner owner) {
        program = owner.program();
        initialised.add(owner.type());
    }

    public void add(TreePath code) {
        pending.add(code);
        while (!pending.isEmpty()) {
            program.references(pending.remove()).map(Reference::target).forEach(this::reach);
        }
    }

    public boolean contains(Element element) {
        return reached.contains(element);
    }

    private void reach(Element element) {
        boolean runs = element instanceof ExecutableElement;
        if (!(runs || (element.getKind().isField() && !Symbols.isConstant(element))) || !reached.add(element)) {
            return;
        }
        TypeElement type = Symbols.declaringClass(element);
        if (runs) {
            program.declaration(element).ifPresent(pending::add);
            List.copyOf(overriders.getOrDefault(element, List.of())).forEach(this::reach);
        }
        if (initialised.add(type)) {
            queue(Step.ofClass(type, program));
        }
        if (element.getKind() == ElementKind.CONSTRUCTOR
                && program.declaration(type).isPresent()) {
            queue(Step.ofObject(type, program));
            reachOverrides(type);
        }
    }

    /** Once an object exists, a call through any of its supertypes may land in it. A library may make any call. */
    private void reachOverrides(TypeElement type) {
        Hierarchy hierarchy = program.hierarchy();
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
            hierarchy.overridden(method, type).forEach(overridden -> {
                overriders.computeIfAbsent(overridden, key -> new ArrayList<>()).add(method);
                if (reached.contains(overridden)
                        || program.declaration(overridden).isEmpty()) {
                    reach(method);
                }
            });
        }
    }

    private void queue(List<Step> steps) {
        steps.forEach(step -> pending.add(step.code()));
    }
}
