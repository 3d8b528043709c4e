package loginkata.coach.check;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fingerprint of what each static field of an application holds, comparable between class loaders. */
final class StaticFields {
    private static final int MAX_DEPTH = 12;

    private final ClassLoader loader;
    private final SortedMap<String, Integer> fingerprints = new TreeMap<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    StaticFields(Collection<String> classNames, ClassLoader loader) {
        this.loader = loader;
        for (String name : classNames) {
            try {
                record(Class.forName(name, true, loader));
            } catch (ClassNotFoundException | LinkageError e) {
                // A class that cannot be initialised holds nothing.
            }
        }
    }

    /** Such as {@code KeyRing.cache}. */
    List<String> differingFrom(StaticFields other) {
        return fingerprints.keySet().stream()
                .filter(field -> !Objects.equals(fingerprints.get(field), other.fingerprints.get(field)))
                .toList();
    }

    private void record(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
                seen.clear();
                String owner = type.getName().substring(type.getName().lastIndexOf('.') + 1);
                fingerprints.put(owner.replace('$', '.') + "." + field.getName(), fingerprint(read(field, null), 0));
            }
        }
    }

    private int fingerprint(@Nullable Object value, int depth) {
        if (value == null) {
            return 0;
        }
        if (isPlain(value)) {
            return value.toString().hashCode() + 1;
        }
        if (depth > MAX_DEPTH || !seen.add(value)) {
            return 1;
        }
        // A sum, because the order of a hash table differs between loaders.
        return 31
                        * partsOf(value)
                                .mapToInt(part -> fingerprint(part, depth + 1))
                                .sum()
                + 1;
    }

    private static boolean isPlain(Object value) {
        return value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof AtomicBoolean
                || value instanceof TemporalAccessor;
    }

    private Stream<?> partsOf(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection.stream();
        } else if (value instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream());
        } else if (value instanceof Optional<?> optional) {
            return optional.stream();
        } else if (value instanceof AtomicReference<?> reference) {
            return Stream.ofNullable(reference.get());
        } else if (value instanceof ThreadLocal<?> local) {
            return Stream.ofNullable(local.get());
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value)).mapToObj(index -> Array.get(value, index));
        }
        return fieldsOf(value).stream();
    }

    /** The JDK's and the platform's objects stay closed. */
    private List<@Nullable Object> fieldsOf(Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        if (value instanceof Enum<?> constant) {
            parts.add(constant.name());
        }
        for (Class<?> type = value.getClass(); loader.equals(type.getClassLoader()); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    parts.add(read(field, value));
                }
            }
        }
        return parts;
    }

    private static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
