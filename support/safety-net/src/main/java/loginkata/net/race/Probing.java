package loginkata.net.race;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Adds a {@link Probe} to a class wherever it takes a lock. Code that gives a lock back and takes it again may make no
 * call to the platform in between. Without a gate there, chance would decide whether the other request gets in. The
 * same goes for the rest of {@code java.util.concurrent}, and for fields that may be shared.
 */
final class Probing extends ClassVisitor {
    private static final String PROBE = Type.getInternalName(Probe.class);
    private static final String CONCURRENT = "java/util/concurrent/";
    private static final Set<String> PAUSES = Set.of("sleep", "yield", "onSpinWait");
    private static final Set<String> SCRATCH_TYPES = Set.of(
            "Ljava/lang/StringBuilder;",
            "Ljava/lang/StringBuffer;",
            "Ljava/nio/ByteBuffer;",
            "Ljava/security/MessageDigest;",
            "Ljava/util/regex/Matcher;",
            "Ljavax/crypto/Cipher;",
            "Ljavax/crypto/Mac;");

    private String className = "";

    private Probing(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    static byte[] addTo(byte[] classFile) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile).accept(new Probing(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public void visit(int version, int access, String name, String signature, String parent, String[] interfaces) {
        className = name;
        super.visit(version, access, name, signature, parent, interfaces);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] exceptions) {
        if (name.equals("<clinit>") || (access & ACC_NATIVE) != 0) {
            return super.visitMethod(access, name, type, signature, exceptions);
        }
        if ((access & ACC_SYNCHRONIZED) == 0) {
            return new Body(super.visitMethod(access, name, type, signature, exceptions), name, false);
        }
        // The JVM takes this lock before the first instruction, so the probe needs a method in front.
        String locked = name + "$locked";
        writeFront(
                super.visitMethod(access & ~ACC_SYNCHRONIZED, name, type, signature, exceptions), access, locked, type);
        int hidden = (access & (ACC_STATIC | ACC_SYNCHRONIZED)) | ACC_PRIVATE | ACC_SYNTHETIC;
        return new Body(super.visitMethod(hidden, locked, type, signature, exceptions), name, true);
    }

    private void writeFront(MethodVisitor front, int access, String locked, String type) {
        boolean isStatic = (access & ACC_STATIC) != 0;
        front.visitCode();
        if (isStatic) {
            front.visitLdcInsn(Type.getObjectType(className));
        } else {
            front.visitVarInsn(Opcodes.ALOAD, 0);
            front.visitInsn(Opcodes.DUP);
        }
        probeMonitor(front, "");
        int slot = isStatic ? 0 : 1;
        for (Type parameter : Type.getArgumentTypes(type)) {
            front.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        front.visitMethodInsn(isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKESPECIAL, className, locked, type, false);
        front.visitInsn(Type.getReturnType(type).getOpcode(Opcodes.IRETURN));
        front.visitMaxs(0, 0);
        front.visitEnd();
    }

    private static void probeMonitor(MethodVisitor code, String name) {
        code.visitLdcInsn(name);
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC, PROBE, "beforeMonitor", "(Ljava/lang/Object;Ljava/lang/String;)V", false);
    }

    private static String simple(String internalName) {
        return internalName.substring(internalName.lastIndexOf('/') + 1);
    }

    private static final class Body extends MethodVisitor {
        private final MethodVisitor code;
        private final boolean constructs;
        private final boolean locked;

        /** The field or the method that gave the latest value. It names a lock better than its class does. */
        private String source = "";

        Body(MethodVisitor code, String name, boolean locked) {
            super(Opcodes.ASM9, code);
            this.code = code;
            this.constructs = name.equals("<init>");
            this.locked = locked;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (locked) {
                probe("afterWaiting");
            }
        }

        @Override
        public void visitInsn(int opcode) {
            if (opcode != Opcodes.MONITORENTER) {
                super.visitInsn(opcode);
                return;
            }
            super.visitInsn(Opcodes.DUP);
            probeMonitor(code, source);
            super.visitInsn(opcode);
            probe("afterWaiting");
        }

        @Override
        public void visitVarInsn(int opcode, int slot) {
            source = opcode == Opcodes.ALOAD ? "" : source;
            super.visitVarInsn(opcode, slot);
        }

        @Override
        public void visitLdcInsn(Object value) {
            source = "";
            super.visitLdcInsn(value);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
            source = simple(owner) + "." + name;
            if (opcode == Opcodes.PUTSTATIC) {
                probe("beforeStatic", source);
            } else if (opcode != Opcodes.PUTFIELD && SCRATCH_TYPES.contains(type)) {
                probe("beforeScratch", source);
            }
            super.visitFieldInsn(opcode, owner, name, type);
            if (opcode == Opcodes.PUTFIELD && !constructs) {
                probe("afterWrite", source);
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            String method = simple(owner) + "." + name;
            boolean concurrent = owner.startsWith(CONCURRENT) && !name.equals("<init>");
            boolean probed = concurrent || (owner.equals("java/lang/Thread") && PAUSES.contains(name));
            if (concurrent && name.matches("lock.*|tryLock|acquire.*")) {
                probe("beforeLock", source.isEmpty() || !type.startsWith("()") ? simple(owner) : source);
            } else if (probed) {
                probe("beforeThreads", method);
            }
            super.visitMethodInsn(opcode, owner, name, type, onInterface);
            if (probed || name.equals("wait")) {
                probe("afterWaiting");
            }
            source = owner.startsWith("java/") ? source : method + "()";
        }

        private void probe(String method) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, method, "()V", false);
        }

        private void probe(String method, String argument) {
            code.visitLdcInsn(argument);
            code.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, method, "(Ljava/lang/String;)V", false);
        }
    }
}
