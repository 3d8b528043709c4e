package loginkata.net.rules;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Knows where the values on a method's operand stack came from, in one pass from top to bottom. A subclass handles the
 * instructions for fields and calls. ASM's own analyser is a library that workspaces do not have.
 */
abstract class Operands extends MethodVisitor {
    /**
     * @param name a field, a parameter or a method's result
     * @param element true for something that was taken out of it, such as a map's value
     */
    record Origin(String name, boolean element) {
        static final Origin UNKNOWN = new Origin("");
        static final Origin NULL = new Origin("null");
        static final Origin JUST_MADE = new Origin("new");

        Origin(String name) {
            this(name, false);
        }

        Origin anElement() {
            return new Origin(name, true);
        }
    }

    private final Map<Integer, Origin> variables = new HashMap<>();
    private final Map<Label, List<Origin>> stackAt = new HashMap<>();
    private List<Origin> stack = new ArrayList<>();

    Operands() {
        super(ASM9);
    }

    final void assign(int variable, Origin value) {
        variables.put(variable, value);
    }

    final void push(Origin value) {
        stack.add(value);
    }

    /** The top of the stack is at depth 0. */
    final Origin peek(int depth) {
        return depth < stack.size() ? stack.get(stack.size() - 1 - depth) : Origin.UNKNOWN;
    }

    /** In the order in which they were pushed. */
    final List<Origin> pop(int count) {
        List<Origin> values = new ArrayList<>(count);
        for (int depth = count - 1; depth >= 0; depth--) {
            values.add(peek(depth));
        }
        stack.subList(Math.max(0, stack.size() - count), stack.size()).clear();
        return values;
    }

    /** A sum or a product keeps the origin of its left operand. */
    @Override
    public void visitInsn(int opcode) {
        if (opcode >= ACONST_NULL && opcode <= DCONST_1) {
            push(opcode == ACONST_NULL ? Origin.NULL : Origin.UNKNOWN);
        } else if (opcode >= IALOAD && opcode <= SALOAD) {
            push(pop(2).get(0).anElement());
        } else if (opcode >= IASTORE && opcode <= SASTORE) {
            pop(3);
        } else if (opcode >= DUP && opcode <= DUP2_X2) {
            duplicate(opcode);
        } else if (!leavesTheStackAsHigh(opcode)) {
            pop(1);
        }
    }

    private static boolean leavesTheStackAsHigh(int opcode) {
        return (opcode >= INEG && opcode <= DNEG) || (opcode >= I2L && opcode <= I2S) || opcode == ARRAYLENGTH;
    }

    private void duplicate(int opcode) {
        switch (opcode) {
            case DUP -> push(peek(0));
            case DUP2 -> stack.addAll(List.of(peek(1), peek(0)));
            case DUP_X1, DUP2_X1 -> stack.add(Math.max(0, stack.size() - 2), peek(0));
            default -> stack.add(Math.max(0, stack.size() - 3), peek(0));
        }
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        if (opcode >= ISTORE) {
            assign(variable, pop(1).get(0));
        } else {
            push(variables.getOrDefault(variable, Origin.UNKNOWN));
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        make(opcode == NEWARRAY ? 1 : 0);
    }

    @Override
    public void visitLdcInsn(Object value) {
        make(0);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode == NEW) {
            push(Origin.JUST_MADE);
        } else if (opcode != CHECKCAST) {
            make(1);
        }
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        make(dimensions);
    }

    private void make(int operands) {
        pop(operands);
        push(Origin.UNKNOWN);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        pop(opcode == GOTO ? 0 : opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? 2 : 1);
        stackAt.put(target, List.copyOf(stack));
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
        visitLookupSwitchInsn(otherwise, new int[0], cases);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
        pop(1);
        stackAt.put(otherwise, List.copyOf(stack));
        for (Label target : cases) {
            stackAt.put(target, List.copyOf(stack));
        }
    }

    @Override
    public void visitLabel(Label label) {
        List<Origin> atTheJump = stackAt.get(label);
        if (atTheJump != null) {
            stack = new ArrayList<>(atTheJump);
        }
    }
}
