package loginkata.coach.exercise;

import java.util.List;
import java.util.TreeMap;
import loginkata.coach.build.Build;
import loginkata.coach.exercise.Shape.Method;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Plants a fault in code that we have never seen: one method does nothing, and returns 0, false, "" or null. */
final class Hollow extends ClassVisitor {
    private final String method;

    private Hollow(ClassWriter writer, String method) {
        super(Opcodes.ASM9, writer);
        this.method = method;
    }

    static Variant out(Method method, Build application) {
        return new Variant(method.fullName() + " does nothing", List.of(), () -> {
            var classes = new TreeMap<>(application.classes());
            classes.replaceAll((name, bytes) ->
                    name.replaceFirst(".*[.$]", "").equals(method.owner()) ? hollowed(bytes, method.name()) : bytes);
            return application.withClasses(classes);
        });
    }

    private static byte[] hollowed(byte[] classFile, String method) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile).accept(new Hollow(writer, method), 0);
        return writer.toByteArray();
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor body = super.visitMethod(access, name, descriptor, signature, exceptions);
        if (!name.equals(method) || (access & Opcodes.ACC_ABSTRACT) != 0) {
            return body;
        }
        Type result = Type.getReturnType(descriptor);
        body.visitCode();
        pushNothing(result, body);
        body.visitInsn(result.getOpcode(Opcodes.IRETURN));
        body.visitMaxs(0, 0);
        body.visitEnd();
        return null;
    }

    private static void pushNothing(Type type, MethodVisitor body) {
        if (type.equals(Type.getType(String.class))) {
            body.visitLdcInsn("");
            return;
        }
        body.visitInsn(
                switch (type.getSort()) {
                    case Type.VOID -> Opcodes.NOP;
                    case Type.LONG -> Opcodes.LCONST_0;
                    case Type.FLOAT -> Opcodes.FCONST_0;
                    case Type.DOUBLE -> Opcodes.DCONST_0;
                    case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
                    default -> Opcodes.ICONST_0;
                });
    }
}
