package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.net.rules.Operands.Origin;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Where each field changes. A container is followed through getters, parameters and other fields. */
final class Writes {
    private final Map<String, List<Write>> assignments = new HashMap<>();
    private final Map<String, List<Write>> changes = new HashMap<>();
    private final Map<String, List<Origin>> aliases = new HashMap<>();
    private final Set<Origin> monitors = new HashSet<>();

    Writes(JavaClasses classes, Collection<byte[]> classFiles) {
        for (byte[] classFile : classFiles) {
            ClassReader reader = new ClassReader(classFile);
            String owner = reader.getClassName().replace('/', '.');
            var methods = new ClassVisitor(Opcodes.ASM9) {
                @Override
                public MethodVisitor visitMethod(
                        int access,
                        String name,
                        String descriptor,
                        @Nullable String generic,
                        String @Nullable [] thrown) {
                    var method = new Callee(owner, name, descriptor, (access & Opcodes.ACC_STATIC) != 0);
                    var gaps = new Gaps();
                    return new WriteFinder(method, new Effects(classes, Writes.this, method, gaps), gaps);
                }
            };
            reader.accept(methods, ClassReader.SKIP_FRAMES);
        }
    }

    static String nameOfField(String className, String field) {
        return className + "#" + field;
    }

    void noteAssignment(String field, Write write) {
        assignments.computeIfAbsent(field, key -> new ArrayList<>()).add(write);
    }

    void noteChange(Origin container, Write write) {
        changes.computeIfAbsent(container.name(), key -> new ArrayList<>()).add(write);
    }

    void noteAlias(Origin value, String alias) {
        if (!value.name().isEmpty()) {
            aliases.computeIfAbsent(value.name(), key -> new ArrayList<>()).add(new Origin(alias, value.element()));
        }
    }

    void noteMonitor(Origin value) {
        monitors.add(value);
    }

    /** Leaves out what gives the field its first value. */
    List<Write> to(JavaField field) {
        Stream<Write> assigned = namesOf(field).flatMap(name -> assignments.getOrDefault(name, List.of()).stream());
        Stream<Write> changed =
                followed(field).stream().flatMap(alias -> changes.getOrDefault(alias.name(), List.of()).stream());
        return Stream.concat(assigned, changed)
                .filter(write -> !write.initialises(field))
                .toList();
    }

    /** Whether code is synchronized on what it takes out of the field's container. */
    boolean holdsMonitors(JavaField field) {
        return followed(field).stream()
                .anyMatch(alias -> monitors.contains(alias.anElement())
                        || (alias.element() && monitors.contains(new Origin(alias.name()))));
    }

    private Set<Origin> followed(JavaField field) {
        JavaClass type = field.getRawType();
        if (!Containers.include(type) && !type.isEquivalentTo(Object.class)) {
            return Set.of();
        }
        Set<Origin> found = new HashSet<>();
        Deque<Origin> open = new ArrayDeque<>(namesOf(field).map(Origin::new).toList());
        while (!open.isEmpty()) {
            Origin next = open.pop();
            if (found.add(next)) {
                aliases.getOrDefault(next.name(), List.of())
                        .forEach(alias -> open.push(next.element() ? alias.anElement() : alias));
            }
        }
        return found;
    }

    /** Code names an inherited field after the subclass. */
    private static Stream<String> namesOf(JavaField field) {
        JavaClass owner = field.getOwner();
        return Stream.concat(Stream.of(owner), owner.getAllSubclasses().stream())
                .map(type -> nameOfField(type.getName(), field.getName()));
    }
}
