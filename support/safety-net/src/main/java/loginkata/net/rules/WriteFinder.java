package loginkata.net.rules;

import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Reads one method's instructions, and tells {@link Effects} which values each of them works on. */
final class WriteFinder extends Operands {
    private final Effects effects;
    private final Gaps gaps;
    private final Callee self;

    WriteFinder(Callee self, Effects effects, Gaps gaps) {
        this.self = self;
        this.effects = effects;
        this.gaps = gaps;
        int position = self.firstParameter();
        int variable = position;
        for (Type parameter : Type.getArgumentTypes(self.descriptor())) {
            assign(variable, self.parameter(position++));
            variable += parameter.getSize();
        }
    }

    @Override
    public void visitLineNumber(int line, Label start) {
        effects.reachLine(line);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        var field = new Origin(Writes.nameOfField(owner.replace('/', '.'), name));
        switch (opcode) {
            case GETFIELD -> {
                pop(1);
                push(field);
            }
            case GETSTATIC -> push(field);
            case PUTFIELD -> {
                List<Origin> operands = pop(2);
                effects.setField(operands.get(0), field, operands.get(1));
            }
            default -> effects.setField(Origin.UNKNOWN, field, pop(1).get(0));
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode >= IASTORE && opcode <= SASTORE) {
            effects.setElement(peek(2), peek(0));
        } else if (opcode == MONITORENTER) {
            effects.lock(peek(0));
        } else if (opcode >= IRETURN && opcode <= RETURN) {
            effects.pass(opcode == ARETURN ? peek(0) : Origin.UNKNOWN, self.result());
            gaps.leave();
        }
        super.visitInsn(opcode);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        if (opcode == IFNULL || opcode == IFNONNULL) {
            gaps.test(peek(0));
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
        var callee = new Callee(owner.replace('/', '.'), name, descriptor, opcode == INVOKESTATIC);
        Origin result = effects.call(callee, pop(Type.getArgumentCount(descriptor) + callee.firstParameter()));
        if (!descriptor.endsWith(")V")) {
            push(result);
        }
    }

    /** A lambda or a method reference counts as a call, with the values that it captures. */
    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        List<Origin> captured = pop(Type.getArgumentCount(descriptor));
        if (bootstrap.getOwner().endsWith("/LambdaMetafactory") && arguments[1] instanceof Handle body) {
            effects.call(Callee.of(body), captured);
        }
        push(Origin.UNKNOWN);
    }
}
