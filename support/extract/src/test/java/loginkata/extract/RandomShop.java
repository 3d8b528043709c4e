package loginkata.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class made up from a seed, with a subclass and a caller. All that it does leaves a trace, in order. */
final class RandomShop {
    private record Member(String name, boolean isStatic, boolean isFinal, String visibility) {
        boolean isPrivate() {
            return visibility.startsWith("private");
        }
    }

    private static final String LOG = """
            class Log {
                static final StringBuilder TRACE = new StringBuilder();
                static int count;
                static Runnable callback = () -> {};

                static int next() { return see(++count); }
                static int see(Object value) { TRACE.append(value).append(' '); return String.valueOf(value).hashCode() % 7; }
                static int callBack() { callback.run(); return 1; }
            }
            """;

    private final Random random;
    private final List<Member> fields = new ArrayList<>();
    private final List<Member> methods = new ArrayList<>();
    private final boolean extended;
    private final String trait;

    RandomShop(long seed) {
        random = new Random(seed * 7919);
        extended = chance(50);
        trait = pick(List.of(
                "", "", "", "", "", " extends Base", " implements Cloneable", " implements java.io.Serializable"));
        for (int index = 0; index < 6; index++) {
            fields.add(new Member(
                    "f" + index,
                    chance(25),
                    chance(35),
                    pick(List.of("private ", "private ", "private ", "", "public "))));
            methods.add(new Member(
                    "m" + index, chance(20), chance(25), pick(List.of("private ", "public ", "public ", ""))));
        }
    }

    Map<String, String> files() {
        return Map.of(
                "Shop.java",
                shop(),
                "Outlet.java",
                outlet(),
                "Main.java",
                main(),
                "Log.java",
                LOG,
                "Base.java",
                "abstract class Base { Base() { Log.see(hook()); } abstract int hook(); }");
    }

    String someMembers() {
        return Stream.concat(fields.stream(), methods.stream())
                .map(Member::name)
                .filter(name -> chance(50) || name.equals("m3"))
                .collect(Collectors.joining(","));
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String shop() {
        var code = new StringBuilder("public " + (extended ? "" : "final ") + "class Shop" + trait + " {\n");
        List<String> setUp = new ArrayList<>();
        if (chance(70)) {
            code.append("    private static final long serialVersionUID = 1;\n");
        }
        for (Member field : fields) {
            boolean blank = !field.isStatic() && chance(40);
            String earlier = read(
                    fields.subList(0, fields.indexOf(field)).stream()
                            .filter(other -> !other.isFinal())
                            .toList(),
                    field.isStatic());
            String value = pick(List.of(
                    "3", "Math.abs(4)", "Log.next()", earlier, chance(40) ? call(6, field.isStatic(), "1") : "5"));
            code.append("    %s%s%sint %s%s;\n"
                    .formatted(
                            field.visibility(),
                            field.isStatic() ? "static " : "",
                            field.isFinal() ? "final " : "",
                            field.name(),
                            blank ? "" : " = " + value));
            if (blank && (field.isFinal() || chance(50))) {
                setUp.add("this." + field.name() + " = " + pick(List.of("x", "x", "x + 1", value)) + ";");
            }
        }
        setUp.add(pick(List.of("Log.next();", "x++;", "Log.see(" + call(6, false, "x") + ");", "", "")));
        Collections.shuffle(setUp, random);
        code.append("\n    Shop(int x) {\n        ")
                .append(String.join("\n        ", setUp))
                .append("\n    }\n");
        methods.forEach(method -> code.append(method(method)));
        return code.append("""

                    int hook() { return %s; }

                    void poke() { %s }

                    String state() { return "" + %s; }

                    Object copy() throws Exception { return this instanceof Cloneable ? clone() : this; }
                }
                """.formatted(
                                call(6, false, "2"),
                                write(false),
                                fields.stream().map(Member::name).collect(Collectors.joining(" + ',' + ")))
                        .replace("this instanceof", "(Object) this instanceof"))
                .toString();
    }

    private String method(Member method) {
        int index = methods.indexOf(method);
        boolean statics = method.isStatic();
        String self = statics ? "Shop.class" : "this";
        List<String> menu = new ArrayList<>(List.of(
                write(statics),
                write(statics),
                "x += " + read(fields, statics) + ";",
                "x += " + call(index, statics, read(fields, statics)) + ";",
                "x += " + call(index, statics, "Log.callBack()") + ";",
                "Log.see(Thread.holdsLock(" + self + "));",
                "synchronized (" + self + ") { x += " + call(index, statics, "1") + "; }",
                "x += ((java.util.function.IntSupplier) () -> " + call(index, statics, read(fields, statics))
                        + ").getAsInt();",
                "x += new Object() { int get() { return "
                        + read(fields, statics).replace("this.", "Shop.this.") + "; } }.get();",
                "x += Log.callBack();"));
        if (!statics) {
            menu.add("x += other." + pick(fields).name() + ";");
            menu.add(
                    index == 0
                            ? "Log.see(getClass());"
                            : "x += other." + methods.get(random.nextInt(index)).name() + "(Log.next(), this);");
        }
        String body =
                Stream.generate(() -> pick(menu)).limit(random.nextInt(3)).collect(Collectors.joining("\n        "));
        return "\n    %s%s%s%sint %s(int x, Shop other) {\n        %s\n        return x + %s;\n    }\n"
                .formatted(
                        method.visibility(),
                        statics ? "static " : "",
                        method.isFinal() ? "final " : "",
                        chance(20) ? "synchronized " : "",
                        method.name(),
                        body,
                        read(fields, statics));
    }

    private String outlet() {
        if (!extended) {
            return "class Outlet { static Shop make(int x) { return new Shop(x); } }";
        }
        return methods.stream()
                .filter(method -> !method.isStatic() && !method.isFinal() && chance(30))
                .map(method -> "    public int %s(int x, Shop other) { return Log.see(\"outlet\") + %s; }\n"
                        .formatted(method.name(), method.isPrivate() ? "x" : "super." + method.name() + "(x, other)"))
                .collect(Collectors.joining(
                        "",
                        "class Outlet extends Shop {\n    Outlet(int x) { super(x); }\n    static Shop make(int x) { return new Outlet(x); }\n",
                        "}\n"));
    }

    private String main() {
        List<String> calls = new ArrayList<>();
        for (Member method : methods.stream().filter(each -> !each.isPrivate()).toList()) {
            String first = method.isStatic() ? "Shop" : "a";
            String second = method.isStatic() ? "Shop" : pick(List.of("b", "b", "none"));
            calls.add("Log.see(" + first + "." + method.name() + "(1, b));");
            calls.add("Log.see(" + second + "." + method.name() + "(" + pick(List.of("2", "2", "Log.next()")) + ", "
                    + pick(List.of("a", "a", "null")) + "));");
        }
        Collections.shuffle(calls, random);
        return """
                public class Main {
                    public static Object run() throws Exception {
                        Shop a = Outlet.make(1), b = (Shop) new Shop(2).copy(), none = null;
                        Log.callback = a::poke;
                %s
                        Shop copy = (Shop) a.copy();
                        copy.poke();
                        Log.see(java.io.ObjectStreamClass.lookup(Shop.class));
                        return Log.TRACE + a.state() + b.state() + copy.state();
                    }
                }
                """.formatted(calls.stream()
                .map(call -> "        try { " + call + " } catch (NullPointerException e) { Log.see(\"null\"); }")
                .collect(Collectors.joining("\n")));
    }

    private String read(List<Member> among, boolean statics) {
        List<Member> visible =
                among.stream().filter(field -> field.isStatic() || !statics).toList();
        return visible.isEmpty()
                ? "2"
                : (!statics && chance(25) ? "this." : "") + pick(visible).name();
    }

    private String write(boolean statics) {
        List<Member> open = fields.stream()
                .filter(field -> !field.isFinal() && (field.isStatic() || !statics))
                .toList();
        return open.isEmpty()
                ? "Log.next();"
                : read(open, statics) + pick(List.of("++;", " += Log.next();", " = Log.next();"));
    }

    /** Methods call only earlier ones, so that every run ends. Only the first argument has effects. */
    private String call(int before, boolean statics, String argument) {
        List<Member> visible = methods.subList(0, before).stream()
                .filter(method -> method.isStatic() || !statics)
                .toList();
        return visible.isEmpty()
                ? argument
                : pick(visible).name() + "(" + argument + ", " + (statics ? "null" : "this") + ")";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
