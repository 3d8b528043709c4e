package loginkata.extract.effect;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/**
 * Recognises code that gives the same result whenever it runs, and that nothing else can notice, such as
 * {@code new HashMap<>()}. Such code starts from constants, so it can only touch objects that it has made itself.
 */
public final class Timeless {
    private final Owner owner;
    private final Program program;
    private final Map<TypeElement, Boolean> quiet = new HashMap<>();
    private final Set<Element> entered = new HashSet<>();

    public Timeless(Owner owner) {
        this.owner = owner;
        this.program = owner.program();
        // Whatever needs the owner to be initialised depends on how far that has come.
        quiet.put(owner.type(), false);
    }

    /** The code may use the {@code settled} members of the owner, because they are ready and do not change. */
    public boolean holds(TreePath code, Predicate<Element> settled) {
        return Nodes.runAtOnce(code)
                        .flatMap(node -> Reference.at(node, program).stream())
                        .allMatch(reference -> !usesOwnObject(reference, settled) && allows(reference, settled))
                && hiddenCallsHold(code, settled);
    }

    /** Nobody can tell when the owner class is initialised, or whether it is. */
    public boolean ownerInitialisesQuietly() {
        return initialisersHold(owner.type());
    }

    /** The static methods, constructors and unchanging values of a class, for use inside that class. */
    public static Predicate<Element> basicsOf(TypeElement type) {
        return element -> type.equals(element.getEnclosingElement())
                && (element.getKind().isField() ? isValue(element) : isStaticOrConstructor(element));
    }

    private boolean usesOwnObject(Reference reference, Predicate<Element> settled) {
        Element target = reference.target();
        boolean needsObject = reference.isNamed("this")
                ? !reference.isQualifier()
                : !Symbols.isStatic(target) && !Symbols.isConstant(target) && !settled.test(target);
        Receiver receiver = owner.receiver(reference);
        return needsObject && (receiver == Receiver.SELF || receiver == Receiver.SUPER || receiver == Receiver.OUTER);
    }

    private boolean allows(Reference reference, Predicate<Element> settled) {
        Element target = reference.target();
        if (target instanceof ExecutableElement executable) {
            return reference.node() instanceof MemberReferenceTree || allowsCall(executable, settled);
        }
        if (!target.getKind().isField() || !Symbols.isMember(target) || Symbols.isConstant(target)) {
            return true;
        }
        if (!Symbols.isStatic(target)) {
            return Symbols.is(target, Modifier.FINAL)
                    || !Symbols.declaringClass(target).getKind().equals(ElementKind.ENUM);
        }
        boolean changes = reference.isAssigned() && !Symbols.is(target, Modifier.FINAL);
        return !changes && (settled.test(target) || (isValue(target) && isQuiet(target)));
    }

    private boolean allowsCall(ExecutableElement callee, Predicate<Element> settled) {
        Optional<TreePath> declaration = program.declaration(callee);
        if (declaration.isEmpty()) {
            boolean listsEnum = callee.toString().equals("values()") && Symbols.isStatic(callee);
            return Library.isSelfContained(callee) || (listsEnum && (settled.test(callee) || isQuiet(callee)));
        }
        boolean known = ((MethodTree) declaration.get().getLeaf()).getBody() != null && !Symbols.isOverridable(callee);
        return known && (settled.test(callee) || isQuiet(callee)) && callHolds(callee, declaration.get(), settled);
    }

    private boolean callHolds(ExecutableElement callee, TreePath declaration, Predicate<Element> settled) {
        if (!entered.add(callee)) {
            return true;
        }
        boolean holds = bodyHolds(declaration, settled)
                && (Symbols.isMethod(callee)
                        || Step.ofObject(Symbols.declaringClass(callee), program).stream()
                                .allMatch(step -> bodyHolds(step.code(), settled)));
        entered.remove(callee);
        return holds;
    }

    /** The code starts from constants, so a check in it fails always or never. What it would throw is left aside. */
    private boolean bodyHolds(TreePath code, Predicate<Element> settled) {
        return Nodes.runAtOnce(code)
                        .filter(node -> !isThrown(node))
                        .flatMap(node -> Reference.at(node, program).stream())
                        .allMatch(reference -> allows(reference, settled))
                && hiddenCallsHold(code, settled);
    }

    /** Joining strings calls {@code toString()}, and a collection compares what it is given. */
    private boolean hiddenCallsHold(TreePath code, Predicate<Element> settled) {
        Stream<TreePath> joined = Nodes.runAtOnce(code)
                .filter(node -> node.getParentPath().getLeaf().getKind() == Tree.Kind.PLUS);
        Stream<TreePath> handed = Nodes.runAtOnce(code)
                .flatMap(node -> Reference.at(node, program).stream())
                .filter(use -> use.call().isPresent()
                        && program.declaration(use.target()).isEmpty())
                .flatMap(use -> use.operands().stream());
        return Stream.concat(joined, handed)
                .filter(node -> !isThrown(node))
                .flatMap(node -> program.type(node).flatMap(Symbols::classOf).stream())
                .filter(type -> !Library.isJdk(type))
                .flatMap(type -> ElementFilter.methodsIn(program.elements().getAllMembers(type)).stream())
                .filter(method -> Symbols.name(method).matches("toString|hashCode|equals|compareTo"))
                .allMatch(method -> program.declaration(method)
                        .map(declaration -> callHolds(method, declaration, settled))
                        .orElse(true));
    }

    private static boolean isThrown(TreePath node) {
        return Nodes.above(node).anyMatch(around -> around.getLeaf() instanceof ThrowTree);
    }

    /** The class of this member can be initialised at any time. */
    boolean isQuiet(Element member) {
        return isQuietClass(Symbols.declaringClass(member));
    }

    private boolean isQuietClass(TypeElement type) {
        if (!quiet.containsKey(type)) {
            quiet.put(type, false);
            quiet.put(type, program.declaration(type).isPresent() ? initialisersHold(type) : Library.isJdk(type));
        }
        return quiet.getOrDefault(type, false);
    }

    private boolean initialisersHold(TypeElement type) {
        Predicate<Element> inside = element -> Symbols.andEnclosing(element).anyMatch(type::equals);
        return Symbols.classOf(type.getSuperclass()).map(this::isQuietClass).orElse(true)
                && Step.ofClass(type, program).stream().allMatch(step -> bodyHolds(step.code(), inside));
    }

    private static boolean isValue(Element field) {
        return Symbols.isStatic(field) && Symbols.is(field, Modifier.FINAL) && Library.isFrozen(field.asType());
    }

    private static boolean isStaticOrConstructor(Element element) {
        return Symbols.isStatic(element) || element.getKind() == ElementKind.CONSTRUCTOR;
    }
}
