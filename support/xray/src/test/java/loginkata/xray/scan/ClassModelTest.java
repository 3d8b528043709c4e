package loginkata.xray.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;
import loginkata.xray.model.Member.Kind;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ClassModelTest {
    private static final SourceFile TILL = SourceFile.of("shop/Till.java", """
            package shop;
            public class Till {
                public static Till getInstance() { return new Till(); }
                public void open() {}
                public void add(int cents) {}
                public void add(int cents, int times) {}
                public void close() {}
            }""");

    @AutoClose
    private static final Xray XRAY = new Xray();

    @Test
    void a_member_stands_on_the_line_of_its_name() {
        ClassModel model = model("""
                class A {
                    int x,
                        y;
                    /** Javadoc. */
                    @Deprecated
                    void run(java.util.List<String> names, int sizes[], String... rest) {
                    }
                    A() {}
                    enum Mode {}
                }""");

        assertThat(model.members())
                .containsExactly(
                        new Member(Kind.FIELD, "x", "x", 2, 2),
                        new Member(Kind.FIELD, "y", "y", 3, 3),
                        new Member(Kind.METHOD, "run", "run(List, int[], String[])", 6, 7),
                        new Member(Kind.CONSTRUCTOR, "A", "A()", 8, 8),
                        new Member(Kind.TYPE, "Mode", "Mode", 9, 9));
    }

    @Test
    void a_local_variable_hides_a_field() {
        assertThat(usesOfRun("int x, y; void run(int x, int y) { this.y = x + y; }"))
                .containsExactly("y");
    }

    @Test
    void a_call_means_one_overload() {
        assertThat(usesOfRun("void f(int n) {} void f(String s) {} void f() {} void run() { f(\"\"); }"))
                .containsExactly("f(String)");
    }

    @Test
    void a_call_on_another_type_is_no_use() {
        assertThat(usesOfRun("void close() {} void run(other.Door door) { door.close(); }"))
                .isEmpty();
    }

    @Test
    void lambdas_method_references_and_anonymous_classes_count_for_their_method() {
        assertThat(usesOfRun("""
                int x; void f() {} void g() {} class Part {}
                void run() {
                    Runnable a = () -> x++, b = this::f;
                    new Part() { void h() { g(); } };
                }""")).containsExactly("x", "f()", "g()", "Part");
    }

    @Test
    void a_lombok_getter_is_a_use_of_its_field() {
        assertThat(usesOfRun("@lombok.Getter int total; int run() { return getTotal(); }"))
                .containsExactly("total");
    }

    @Test
    void callers_are_found_through_fields_locals_singletons_and_subclassing() {
        assertThat(callersOfTill(
                        SourceFile.of(
                                "Clerk.java", "package shop; class Clerk { void f() { till.add(1); } Till till; }"),
                        SourceFile.of("Boss.java", """
                                import shop.Till;
                                class Boss { void f() { var t = Till.getInstance(); Runnable r = t::close; } }"""),
                        SourceFile.of(
                                "Kiosk.java", "import shop.*; class Kiosk extends Till { void f() { open(); } }")))
                .isEqualTo(Map.of(
                        "Clerk", List.of("add(int)"),
                        "Boss", List.of("getInstance()", "close()"),
                        "Kiosk", List.of("open()")));
    }

    @Test
    void a_namesake_in_another_package_has_its_own_callers() {
        assertThat(callersOfTill(
                        SourceFile.of(
                                "Farm.java",
                                "package shop; import soil.Till; class Farm { void f(Till t) { t.open(); } }"),
                        SourceFile.of("Bank.java", "package bank; class Bank { void f(Till t) { t.open(); } }")))
                .isEmpty();
    }

    @Test
    void a_namesake_in_a_subpackage_or_with_its_full_name_has_its_own_callers() {
        assertThat(callersOfTill(
                        SourceFile.of("A.java", "import shop.old.Till; class A { void f(Till t) { t.open(); } }"),
                        SourceFile.of("B.java", "package shop; class B { void f(soil.Till t) { t.open(); } }"),
                        SourceFile.of("C.java", "package shop; class C { class Till {} void f(Till t) { t.open(); } }"),
                        SourceFile.of("D.java", "class D { void f(shop.Till t) { t.open(); } }")))
                .containsOnlyKeys("D");
    }

    @Test
    void each_module_keeps_its_own_callers() {
        String till = "package shop; class Till { void open() {} }";
        String caller = "package shop; class User { void f(Till t) { t.open(); } }";

        Scan scan = XRAY.scan(List.of(
                SourceFile.of("old/src/main/shop/Till.java", till),
                SourceFile.of("new/src/main/shop/Till.java", till),
                SourceFile.of("old/src/main/shop/Clerk.java", caller),
                SourceFile.of("new/src/test/shop/TillTest.java", caller),
                SourceFile.of("either/src/main/shop/Unknown.java", caller)));

        assertThat(scan.classes().subList(0, 2))
                .map(model -> List.copyOf(model.callers().keySet()))
                .containsExactly(List.of("Clerk"), List.of("TillTest"));
    }

    @Test
    void nested_namesakes_keep_their_own_callers() {
        Scan scan = XRAY.scan(List.of(
                SourceFile.of("A.java", "class A { static class Builder { void add() {} } }"),
                SourceFile.of("B.java", "class B { static class Builder { void add() {} } }"),
                SourceFile.of("User.java", "class User { void f() { new A.Builder().add(); } }")));

        assertThat(scan.find("A.Builder").orElseThrow().callers()).containsOnlyKeys("User");
        assertThat(scan.find("B.Builder").orElseThrow().callers()).isEmpty();
    }

    private static Map<String, List<String>> callersOfTill(SourceFile... others) {
        var files = new ArrayList<>(List.of(others));
        files.add(TILL);
        Map<String, List<String>> callers = new TreeMap<>();
        XRAY.scan(files)
                .find("Till")
                .orElseThrow()
                .callers()
                .forEach((name, used) -> callers.put(name, signatures(used)));
        return callers;
    }

    private static List<String> usesOfRun(String body) {
        ClassModel model = model("class A {" + body + "}");
        Member run = model.members().stream()
                .filter(member -> member.name().equals("run"))
                .findFirst()
                .orElseThrow();
        return signatures(model.uses(run));
    }

    private static List<String> signatures(List<Member> members) {
        return members.stream().map(Member::signature).toList();
    }

    private static ClassModel model(String source) {
        Scan scan = XRAY.scan(List.of(SourceFile.of("A.java", source)));
        assertThat(scan.skipped()).isEmpty();
        return scan.find("A").orElseThrow();
    }
}
