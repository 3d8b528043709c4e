package loginkata.extract.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Picks members by name, as a person or the X-ray writes it. */
public final class Selector {
    private final String text;
    private final Predicate<Member> kind;

    private Selector(String text, Predicate<Member> kind) {
        this.text = text.strip();
        this.kind = kind;
    }

    /** A signature picks one method. A bare name picks all that has it. */
    public static Selector of(String text) {
        return new Selector(text, member -> true);
    }

    /** Picks a field or a nested class, and no method of the same name. */
    public static Selector exceptMethods(String name) {
        return new Selector(name, member -> !member.isMethod());
    }

    /** Reads {@code size, put(K, Map<K, V>)}, in which only some commas part the members. */
    public static List<Selector> list(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (next == ',' && depth == 0) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(text.substring(start));
        return parts.stream().filter(part -> !part.isBlank()).map(Selector::of).toList();
    }

    /** Drops annotations, packages, type arguments and spaces: {@code java.util.List<T>...} gives {@code List[]}. */
    public static String plain(String types) {
        String plain = types.replace("...", "[]").replaceAll("@[\\w.]+(\\([^)]*\\))?", "");
        while (plain.matches(".*<[^<>]*>.*")) {
            plain = plain.replaceAll("<[^<>]*>", "");
        }
        return plain.replaceAll("\\s|\\p{javaJavaIdentifierPart}+\\.", "");
    }

    public boolean picks(Member member) {
        return kind.test(member)
                && text.startsWith(member.simpleName())
                && (text.equals(member.simpleName()) || plain(text).equals(plain(member.signature())));
    }

    public String name() {
        return text.replaceFirst("\\s*\\(.*", "");
    }

    @Override
    public String toString() {
        return text;
    }
}
