package loginkata.extract.effect;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** Which members of an object under construction a piece of code can get at. */
public final class Exposure {
    private final Program program;
    private final Set<Element> touched = new HashSet<>();
    private final Set<Element> read = new HashSet<>();
    private final boolean followsKeepers;
    private boolean escapes;

    private Exposure(Program program, boolean followsKeepers) {
        this.program = program;
        this.followsKeepers = followsKeepers;
    }

    public static Exposure of(TreePath code, TypeElement self, Program program) {
        var exposure = new Exposure(program, true);
        exposure.follow(code, self);
        return exposure;
    }

    /** As if the code did not have these references. */
    public static Exposure without(List<Reference> ignored, TreePath code, TypeElement self, Program program) {
        var exposure = new Exposure(program, true);
        program.references(code)
                .filter(reference ->
                        ignored.stream().noneMatch(other -> other.node().equals(reference.node())))
                .forEach(reference -> exposure.note(reference, self));
        return exposure;
    }

    /** The first superclass whose constructors may let a method of the subclass run. */
    public static Optional<TypeElement> indiscreetAncestor(TypeElement type, Program program) {
        return Symbols.classOf(type.getSuperclass())
                .flatMap(parent ->
                        isDiscreet(parent, program) ? indiscreetAncestor(parent, program) : Optional.of(parent));
    }

    private static boolean isDiscreet(TypeElement type, Program program) {
        if (program.declaration(type).isEmpty()) {
            return Library.isDiscreet(type);
        }
        var exposure = new Exposure(program, true);
        exposure.followConstruction(type);
        return !exposure.escapes;
    }

    /** Whether anything can read one of the fields while an object of the class is made. */
    static boolean mayReadWhileMade(TypeElement type, Set<Element> fields, Program program) {
        if (program.declaration(type).isEmpty()) {
            return !Library.isDiscreet(type);
        }
        var exposure = new Exposure(program, false);
        exposure.followConstruction(type);
        return exposure.escapes
                || fields.stream().anyMatch(exposure.read::contains)
                || Symbols.classOf(type.getSuperclass())
                        .filter(parent -> mayReadWhileMade(parent, fields, program))
                        .isPresent();
    }

    private void followConstruction(TypeElement type) {
        Step.ofObject(type, program).forEach(step -> follow(step.code(), type));
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .flatMap(constructor -> program.declaration(constructor).stream())
                .forEach(constructor -> follow(constructor, type));
    }

    /** Once {@code this} has escaped to code that we cannot follow, everything is within reach. */
    public boolean mayTouch(Predicate<Element> members) {
        return escapes || touched.stream().anyMatch(members);
    }

    private void follow(TreePath code, TypeElement self) {
        program.references(code).forEach(reference -> note(reference, self));
    }

    private void note(Reference reference, TypeElement self) {
        Element target = reference.target();
        Receiver receiver = Receiver.of(reference, self, program);
        if (target.getKind() == ElementKind.CONSTRUCTOR) {
            escapes |= createsInnerObject(reference, self);
        } else if (reference.isNamed("this")) {
            escapes = escapes
                    || (receiver == Receiver.SELF
                            && !reference.isQualifier()
                            && !(followsKeepers && new Keeping(program).onlyKeeps(reference)));
        } else if ((receiver == Receiver.SELF || receiver == Receiver.SUPER)
                && Symbols.isMember(target)
                && !Symbols.isStatic(target)) {
            if (touched.add(target) && Symbols.isMethod(target)) {
                followCall(target, receiver == Receiver.SELF);
            }
            if (target.getKind().isField() && !reference.isOverwritten() && read.add(target)) {
                escapes = escapes || new Keeping(program).isKeeper(target);
            }
        }
    }

    private void followCall(Element method, boolean virtual) {
        Optional<TreePath> declaration =
                program.declaration(method).filter(path -> ((MethodTree) path.getLeaf()).getBody() != null);
        if (declaration.isEmpty() || (virtual && Symbols.isOverridable(method))) {
            escapes |= !method.toString().equals("getClass()");
        } else {
            follow(declaration.get(), Symbols.declaringClass(method));
        }
    }

    /** An inner object is handed {@code this}. The body of an anonymous one is read where it stands. */
    private static boolean createsInnerObject(Reference constructorCall, TypeElement self) {
        TypeElement created = Symbols.declaringClass(constructorCall.target());
        boolean callsOwnSuper = !(constructorCall.node() instanceof NewClassTree)
                && Symbols.classOf(self.getSuperclass()).equals(Optional.of(created));
        return created.getNestingKind() == NestingKind.MEMBER
                && !Symbols.isStatic(created)
                && !created.equals(self)
                && !callsOwnSuper;
    }
}
