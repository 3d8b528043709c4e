package loginkata.net.rules;

import loginkata.net.rules.Operands.Origin;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** A method as a class file names it. */
record Callee(String owner, String name, String descriptor, boolean isStatic) {
    static Callee of(Handle handle) {
        return new Callee(
                handle.getOwner().replace('/', '.'),
                handle.getName(),
                handle.getDesc(),
                handle.getTag() == Opcodes.H_INVOKESTATIC);
    }

    /** The receiver, if there is one, stands at position 0. */
    int firstParameter() {
        return isStatic ? 0 : 1;
    }

    Origin parameter(int position) {
        return new Origin(result().name() + position);
    }

    /** An instance method goes by its name and types alone, so that a call finds every implementation. */
    Origin result() {
        return new Origin((isStatic || name.equals("<init>") ? owner + "." : "") + name + descriptor);
    }
}
