package loginkata.coach.check;

import java.util.Optional;
import loginkata.coach.build.Build;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Looks for any lock at all: the one part of the legacy behaviour that no scenario sees. */
final class Locks extends ClassVisitor {
    private boolean found;

    private Locks() {
        super(Opcodes.ASM9);
    }

    static Optional<String> warningFor(Build build) {
        var locks = new Locks();
        build.classes().values().forEach(bytes -> new ClassReader(bytes).accept(locks, ClassReader.SKIP_DEBUG));
        return locks.found || build.classes().isEmpty()
                ? Optional.empty()
                : Optional.of("No lock is left. The scenarios play on one thread and cannot see that two logins of one"
                        + " user at once may now lose a failed attempt or pass the device limit.");
    }

    /** A static method's lock, such as the singleton's, guards no login. */
    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] exceptions) {
        found |= (access & (Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_STATIC)) == Opcodes.ACC_SYNCHRONIZED;
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitInsn(int opcode) {
                found |= opcode == Opcodes.MONITORENTER;
            }

            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String type, boolean onInterface) {
                found |= owner.startsWith("java/util/concurrent/locks/") || owner.endsWith("concurrent/Semaphore");
            }
        };
    }
}
