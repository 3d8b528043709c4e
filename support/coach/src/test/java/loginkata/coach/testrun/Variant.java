package loginkata.coach.testrun;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static loginkata.coach.testrun.Desk.GOD_CLASS;
import static loginkata.coach.testrun.Desk.MAIN;
import static loginkata.coach.testrun.Desk.TESTS;

import java.io.IOException;
import java.util.List;

/** A workspace as somebody might leave it, and what the coach should say about it. */
record Variant(String name, boolean green, String says, Edit edit) {
    interface Edit {
        void makeOn(Desk desk) throws IOException;
    }

    private static final int JDK = Runtime.version().feature();
    private static final String USE_GSON = "new com.google.gson.Gson().toJson(1);";
    private static final String RULES = """
            import com.tngtech.archunit.core.importer.ImportOption;
            import com.tngtech.archunit.junit.*;
            import com.tngtech.archunit.lang.ArchRule;
            import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
            import static com.tngtech.archunit.library.freeze.FreezingArchRule.freeze;
            @AnalyzeClasses(packages = "loginkata", importOptions = ImportOption.DoNotIncludeTests.class)
            class RulesTest { @ArchTest static final ArchRule rule = %s; }""";
    private static final String NO_CALLERS =
            "noClasses().should().dependOnClassesThat().haveSimpleName(\"LoginManager\")";

    static List<Variant> greenOnes() {
        return List.of(
                green(
                        "an approved text",
                        "1 passed",
                        desk -> desk.test("Approvals.verify(\"Zoë\");")
                                .write(TESTS + "MineTest.mine.approved.txt", "Zoë\r\n")),
                green("ArchUnit's engine tells tests from the rest", "1 passed", desk -> rule(desk, """
                        classes().that().haveSimpleName("Reply").or().haveSimpleNameEndingWith("Test")
                            .or().haveSimpleName("Stage").should().resideInAPackage("..platform")""")),
                green(
                        "a frozen rule with a new store",
                        "1 passed",
                        desk -> rule(desk, "freeze(" + NO_CALLERS + ")")
                                .write(
                                        "src/test/resources/archunit.properties",
                                        "freeze.store.default.allowStoreCreation=true")),
                green(
                        "resources as bytes, files and folders",
                        "1 passed",
                        desk -> desk.write("src/test/resources/data/raw.bin", new byte[] {-1, 0, 13, 10, -128})
                                .write("src/test/resources/data/.env", "")
                                .write("src/test/resources/both.txt", "test")
                                .write("src/main/resources/both.txt", "main")
                                .test("""
                                Path data = Path.of(ClassLoader.getSystemResource("data").toURI());
                                assertArrayEquals(new byte[] {-1, 0, 13, 10, -128}, Files.readAllBytes(data.resolve("raw.bin")));
                                assertTrue(Files.exists(data.resolve(".env")));
                                assertEquals("test", Files.readString(Path.of(getClass().getResource("/both.txt").toURI())));""")),
                green(
                        "the shop reads resources and services",
                        "is the same",
                        desk -> desk.write("src/main/resources/raw.bin", new byte[] {-1, 13, 10})
                                .write("src/main/resources/META-INF/services/java.lang.Runnable", "loginkata.shop.Plug")
                                .write(
                                        MAIN + "Plug.java",
                                        "package loginkata.shop; public class Plug extends Thread {}")
                                .onStart("""
                                java.util.ServiceLoader.load(Runnable.class).findFirst().orElseThrow();
                                var file = java.nio.file.Path.of(getClass().getResource("/raw.bin").toURI());
                                if (java.nio.file.Files.size(file) != 3) throw new Exception();""")),
                green("the JVM is as Surefire's", "1 passed", desk -> desk.test("""
                        assertTrue(Files.exists(Path.of("pom.xml")));
                        assertTrue(Files.exists(Path.of(System.getProperty("basedir"), "pom.xml")));
                        assertEquals("1", System.getenv("APPROVALTESTS_DISABLE_SCRIPT_DOWNLOADS"));
                        assertThrows(ClassNotFoundException.class, () -> Class.forName("picocli.CommandLine"));
                        assertFalse(javax.xml.transform.TransformerFactory.newInstance().toString().contains("saxon"));
                        java.sql.DriverManager.getConnection("jdbc:h2:mem:").close();
                        assertEquals(200_000_000, new byte[200_000_000].length);""")),
                green(
                        "classes that Surefire passes over",
                        "MineSpec do not run",
                        desk -> desk.testClass("MineSpec", "class MineSpec {\n@Test void no() { fail(); } }")
                                .test("")
                                .testClass("MineIT", "class MineIT { @Test void no() { fail(); } }")
                                .testClass(
                                        "Outer",
                                        "class Outer { static class InnerTest { @Test void no() { fail(); } } }")),
                green(
                        "JUnit's features",
                        "3 passed",
                        desk -> desk.write(
                                        "src/test/resources/junit-platform.properties",
                                        "junit.jupiter.testinstance.lifecycle.default=per_class")
                                .testClass("MineTests", """
                                @org.junit.jupiter.api.extension.ExtendWith(org.mockito.junit.jupiter.MockitoExtension.class)
                                class MineTests {
                                    @org.mockito.Mock LoginManager manager;
                                    @BeforeAll void notStatic() {}
                                    @Disabled @Test void off() { fail(); }
                                    @Test void assumed() { Assumptions.assumeTrue(false); }
                                    @Nested class Inner { @Test void mocks() { assertEquals(0, manager.sweepIdleSessions()); } }
                                    @org.junit.jupiter.params.ParameterizedTest
                                    @org.junit.jupiter.params.provider.ValueSource(ints = {1, 2})
                                    void each(int n) { org.assertj.core.api.Assertions.assertThat(n).isPositive(); }
                                }""")),
                green(
                        "a library added for the shop",
                        "1 passed",
                        desk -> desk.gson("compile")
                                .onStart(USE_GSON)
                                .test(USE_GSON + "Approvals.verify(1);")
                                .write(TESTS + "MineTest.mine.approved.txt", "1")),
                green(
                        "the JDK's own release",
                        "is the same",
                        desk -> desk.release(JDK).onStart(JDK >= 21 ? "java.util.List.of(1).getFirst();" : "")),
                green(
                        "sources in the pom's own encoding",
                        "1 passed",
                        desk -> desk.replace("pom.xml", "Encoding>UTF-8", "Encoding>ISO-8859-1")
                                .test("assertEquals(2, \"ë\".length());")),
                green(
                        "a failing test that the pom excludes",
                        "passed",
                        desk -> desk.test("fail();")
                                .testClass("FineTest", "class FineTest { @Test void fine() {} }")
                                .replace(
                                        "pom.xml",
                                        "<failIfNoTests>",
                                        "<excludes>**/MineTest.java</excludes><failIfNoTests>")));
    }

    static List<Variant> redOnes() {
        return List.of(
                red("changed behaviour", "has changed", desk -> desk.replace(GOD_CLASS, "Good morning", "Hi")),
                red("a lost lock", "race", desk -> desk.replace(GOD_CLASS, "public synchronized ", "public ")),
                red(
                        "a text that is not as approved",
                        "- old + new",
                        desk -> desk.test("Approvals.verify(\"new\");")
                                .write(TESTS + "MineTest.mine.approved.txt", "old")),
                red("a broken rule", "Architecture Violation", desk -> rule(desk, NO_CALLERS)),
                red(
                        "an assert in a class named Test...",
                        "TestMine.no failed at TestMine.java:2",
                        desk -> desk.testClass("TestMine", "class TestMine { @Test void no() { assert false; } }")),
                red(
                        "a nested test",
                        "Inner.no failed",
                        desk -> desk.testClass(
                                "MineTestCase",
                                "class MineTestCase { @Nested class Inner { @Test void no() { fail(); } } }")),
                red(
                        "a failing set-up",
                        "MineTest failed",
                        desk -> desk.testClass(
                                "MineTest",
                                "class MineTest { @BeforeAll static void no() { fail(); } @Test void a() {} }")),
                red("a test that exits", "System.exit at MineTest.java:2", desk -> desk.test("System.exit(0);")),
                red(
                        "Mockito's settings",
                        "MockitoException",
                        desk -> desk.write(
                                        "src/test/resources/mockito-extensions/org.mockito.plugins.MockMaker",
                                        "mock-maker-subclass")
                                .test("org.mockito.Mockito.mock(java.time.Duration.class);")),
                red("a library of the coach's in a test", "com.google.gson", desk -> desk.test(USE_GSON)),
                red(
                        "a test library in the shop",
                        "com.google.gson",
                        desk -> desk.gson("test").onStart(USE_GSON)),
                red(
                        "a library without a version",
                        "pom.xml: Maven cannot use it",
                        desk -> desk.dependency("com.google.code.gson", "gson", "", "test")),
                red("a pom that is no XML", "pom.xml:3:", desk -> desk.replace("pom.xml", "</modelVersion>", "</m>")),
                red("a release above the JDK's", "this JDK is " + JDK, desk -> desk.release(JDK + 1)),
                red(
                        "a BOM",
                        "LoginManager.java:1: Maven refuses",
                        desk -> desk.write(GOD_CLASS, "\uFEFF" + desk.read(GOD_CLASS))),
                red(
                        "a test in UTF-16",
                        "Save it as UTF-8",
                        desk -> desk.write(TESTS + "Wide.java", "class Wide {}".getBytes(UTF_16))),
                red(
                        "a test in Latin-1",
                        "MineTest.java:2: This is not UTF-8",
                        desk -> desk.test("assertEquals(0xEB, \"ë\".charAt(0));")
                                .write(
                                        TESTS + "MineTest.java",
                                        desk.read(TESTS + "MineTest.java").getBytes(ISO_8859_1))),
                red(
                        "an accent in two characters",
                        "but was: <2>",
                        desk -> desk.test("assertEquals(1, \"e\u0308\".length());")),
                red(
                        "warnings that the pom forbids",
                        "mvn test failed",
                        desk -> desk.replace(
                                        "pom.xml",
                                        "<properties>",
                                        "<properties><maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>")
                                .test("new Integer(1);")));
    }

    @Override
    public String toString() {
        return name;
    }

    private static Variant green(String name, String says, Edit edit) {
        return new Variant(name, true, says, edit);
    }

    private static Variant red(String name, String says, Edit edit) {
        return new Variant(name, false, says, edit);
    }

    private static Desk rule(Desk desk, String rule) throws IOException {
        return desk.testClass("RulesTest", RULES.formatted(rule));
    }
}
