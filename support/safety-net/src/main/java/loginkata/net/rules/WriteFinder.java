package loginkata.net.rules;

import static org.objectweb.asm.Opcodes.*;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import loginkata.net.rules.Write.Effect;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Reads one method, and notes in {@link Writes} what it changes and what it passes on. */
final class WriteFinder extends Operands {
    private final JavaClasses classes;
    private final Writes writes;
    private final JavaClass type;
    private final String method;
    private final String signature;
    private final Gaps gaps = new Gaps();
    private Origin justSearched = Origin.UNKNOWN;
    private int line;

    WriteFinder(JavaClasses classes, Writes writes, JavaClass type, int access, String name, String descriptor) {
        this.classes = classes;
        this.writes = writes;
        this.type = type;
        boolean isStatic = (access & ACC_STATIC) != 0;
        method = Bytecode.writtenIn(name);
        signature = signature(type.getName(), name, descriptor, isStatic);
        int position = isStatic ? 0 : 1;
        int variable = position;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            assign(variable, new Origin(signature + position++));
            variable += parameter.getSize();
        }
    }

    /** An instance method goes by its name and types alone, so that a call finds every implementation. */
    private static String signature(String owner, String name, String descriptor, boolean isStatic) {
        return (isStatic || name.equals("<init>") ? owner + "." : "") + name + descriptor;
    }

    @Override
    public void visitLineNumber(int line, Label start) {
        this.line = line;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        var field = new Origin(Writes.nameOfField(owner.replace('/', '.'), name));
        if (opcode == GETFIELD || opcode == GETSTATIC) {
            pop(opcode == GETFIELD ? 1 : 0);
            push(field);
        } else {
            if (opcode == PUTSTATIC || !peek(1).equals(Origin.JUST_MADE)) {
                writes.noteAssignment(field.name(), here(effectOfSetting(field, peek(0))));
            }
            writes.noteAlias(peek(0), field.name());
            pop(opcode == PUTFIELD ? 2 : 1);
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode >= IASTORE && opcode <= SASTORE) {
            writes.noteChange(peek(2), here(effectOfSetting(peek(2).anElement(), peek(0))));
        } else if (opcode == ARETURN) {
            writes.noteAlias(peek(0), signature);
        } else if (opcode == MONITORENTER) {
            writes.noteMonitor(peek(0));
        }
        if (opcode >= IRETURN && opcode <= RETURN) {
            gaps.leave();
        }
        super.visitInsn(opcode);
    }

    private Effect effectOfSetting(Origin place, Origin value) {
        if (value.equals(Origin.NULL)) {
            return Effect.EMPTIES;
        }
        return value.equals(place) || gaps.include(place) ? Effect.ADDS : Effect.STORES;
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        Origin tested = opcode == IFNULL || opcode == IFNONNULL ? peek(0) : justSearched;
        justSearched = Origin.UNKNOWN;
        if (!tested.name().isEmpty()) {
            gaps.test(tested);
        }
        gaps.jumpTo(target);
        super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitLabel(Label label) {
        gaps.pass(label);
        super.visitLabel(label);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean isStatic = opcode == INVOKESTATIC;
        List<Origin> operands = pop(Type.getArgumentCount(descriptor) + (isStatic ? 0 : 1));
        Origin result = call(owner.replace('/', '.'), name, descriptor, isStatic, operands);
        if (!descriptor.endsWith(")V")) {
            push(result);
        }
    }

    /** A lambda or a method reference counts as a call, with the values that it captures. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        List<Origin> captured = pop(Type.getArgumentCount(descriptor));
        if (bootstrap.getOwner().endsWith("/LambdaMetafactory") && arguments[1] instanceof Handle body) {
            boolean isStatic = body.getTag() == H_INVOKESTATIC;
            call(body.getOwner().replace('/', '.'), body.getName(), body.getDesc(), isStatic, captured);
        }
        push(Origin.UNKNOWN);
    }

    /** Returns the origin of the result. */
    private Origin call(String owner, String name, String descriptor, boolean isStatic, List<Origin> operands) {
        boolean own = classes.contain(owner);
        Origin first = operands.isEmpty() ? Origin.UNKNOWN : operands.get(0);
        if (!first.name().isEmpty() && (own ? Containers.include(classes.get(owner)) : Containers.include(owner))) {
            useContainer(first, owner, name);
            return isStatic || Containers.copies(name) ? Origin.UNKNOWN : first.anElement();
        }
        if (!own) {
            if (name.equals("arraycopy") && operands.size() > 2) {
                writes.noteChange(operands.get(2), here(Effect.STORES));
            }
            return Origin.UNKNOWN;
        }
        String callee = signature(owner, name, descriptor, isStatic);
        for (int position = isStatic ? 0 : 1; position < operands.size(); position++) {
            writes.noteAlias(operands.get(position), callee + position);
        }
        return new Origin(callee);
    }

    private void useContainer(Origin container, String owner, String name) {
        if (Containers.looksForAGap(name)) {
            justSearched = container.anElement();
        }
        boolean fillsAGap = !container.element() && gaps.include(container.anElement());
        Containers.effectOf(owner, name)
                .map(effect -> effect == Effect.STORES && fillsAGap ? Effect.ADDS : effect)
                .ifPresent(effect -> writes.noteChange(container, here(effect)));
    }

    private Write here(Effect effect) {
        return new Write(type, method, line, effect);
    }
}
