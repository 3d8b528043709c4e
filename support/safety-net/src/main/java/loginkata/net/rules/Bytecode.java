package loginkata.net.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What ArchUnit does not import from a class file: texts, branches and the traces of inlined constants. */
final class Bytecode {
    private static final int CONSTANT_CLASS = 7;

    record Text(int line, String value) {}

    record Branch(String method, int line) {}

    private final String className;
    private final boolean isEnum;
    private final Map<String, List<Text>> texts = new HashMap<>();
    private final List<Branch> branches = new ArrayList<>();
    private final Set<String> mentionedClasses = new HashSet<>();
    private boolean sharesConstants;

    Bytecode(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        className = reader.getClassName().replace('/', '.');
        isEnum = (reader.getAccess() & Opcodes.ACC_ENUM) != 0;
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
                mentionedClasses.add(reader.readUTF8(offset, buffer).replace('/', '.'));
            }
        }
        reader.accept(new Members(), ClassReader.SKIP_FRAMES);
    }

    String className() {
        return className;
    }

    /** The texts in an enum's initializer are the names of its constants, which decide nothing. */
    List<Text> textsIn(String method) {
        return isEnum && method.equals("<clinit>") ? List.of() : texts.getOrDefault(method, List.of());
    }

    List<Branch> branches() {
        return branches;
    }

    /** When javac inlines a constant, it still lists the constant's class here. */
    Set<String> mentionedClasses() {
        return mentionedClasses;
    }

    boolean sharesConstants() {
        return sharesConstants;
    }

    /** javac names a lambda's body {@code lambda$METHOD$N}. */
    static String writtenIn(String name) {
        String[] parts = name.split("\\$", -1);
        if (parts.length < 3 || !parts[0].equals("lambda")) {
            return name;
        }
        return switch (parts[1]) {
            case "new" -> "<init>";
            case "static" -> "<clinit>";
            default -> parts[1];
        };
    }

    private final class Members extends ClassVisitor {
        Members() {
            super(Opcodes.ASM9);
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            sharesConstants |= value != null && (access & Opcodes.ACC_PRIVATE) == 0;
            return null;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            return new Instructions(writtenIn(name));
        }
    }

    private final class Instructions extends MethodVisitor {
        private final String method;
        private int line;
        private boolean afterNullCheck;

        Instructions(String method) {
            super(Opcodes.ASM9);
            this.method = method;
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            this.line = line;
        }

        @Override
        public void visitLdcInsn(Object value) {
            if (value instanceof String text) {
                texts.computeIfAbsent(method, key -> new ArrayList<>()).add(new Text(line, text));
            }
        }

        /** The fixed parts of a string concatenation are among the arguments. */
        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
                visitLdcInsn(argument);
            }
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            afterNullCheck = opcode == Opcodes.IFNULL;
            if (opcode != Opcodes.GOTO) {
                branches.add(new Branch(method, line));
            }
        }

        /** The null check before {@code close()} is the compiler's, from try-with-resources. */
        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (afterNullCheck && name.equals("close")) {
                branches.remove(branches.size() - 1);
            }
            afterNullCheck = false;
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
            branches.add(new Branch(method, line));
        }

        @Override
        public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
            branches.add(new Branch(method, line));
        }
    }
}
