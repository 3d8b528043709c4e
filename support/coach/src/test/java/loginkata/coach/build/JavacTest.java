package loginkata.coach.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Supplier;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import org.junit.jupiter.api.Test;

class JavacTest {
    private static final Javac JAVAC = new Javac();

    @Test
    void compiles_the_legacy_code_and_its_tests() {
        SourceTree legacy = Series.bundled().treeAt(0);
        Build build = JAVAC.compileTests(legacy, JAVAC.compile(legacy));

        assertThat(build.classes()).containsKeys("loginkata.shop.LoginManager", "loginkata.shop.SafetyNetTest");
        assertThat(Applications.load(build.loader())).isNotNull();
    }

    @Test
    void an_error_has_its_file_and_line() {
        Build build = compile(Map.of("main/java/my café/A.java", "class A {\n int a = b;\n}"));

        assertThat(build.classes()).isEmpty();
        assertThat(build.errors()).singleElement().asString().startsWith("src/main/java/my café/A.java:2: cannot find");
    }

    @Test
    void a_deleted_class_is_gone() {
        String user = "class A { B b; }";

        assertThat(compile(Map.of("main/java/A.java", user, "main/java/B.java", "class B {}"))
                        .errors())
                .isEmpty();
        assertThat(compile(Map.of("main/java/A.java", user)).errors()).hasSize(1);
    }

    @Test
    void a_library_method_that_java_17_lacks_is_an_error_on_any_jdk() {
        assertThat(compile(Map.of("main/java/A.java", "class A { Object a = java.util.List.of().getFirst(); }"))
                        .errors())
                .hasSize(1);
    }

    @Test
    void the_application_sees_only_the_libraries_that_maven_gives_it() {
        assertThat(compile(Map.of("main/java/A.java", "class A { org.h2.Driver a; com.google.gson.Gson b; }"))
                        .errors())
                .singleElement()
                .asString()
                .contains("com.google.gson");
    }

    @Test
    void each_loader_has_the_resources_and_fresh_static_fields() throws Exception {
        Build build = compile(Map.of("main/resources/texts.properties", "hello=Grüß", "main/java/A.java", """
                public class A implements java.util.function.Supplier<String> {
                    static int calls;
                    public String get() { return java.util.ResourceBundle.getBundle("texts").getString("hello") + ++calls; }
                }"""));

        for (int i = 0; i < 2; i++) {
            var a = (Supplier<?>) build.loader().loadClass("A").getConstructor().newInstance();
            assertThat(a.get()).isEqualTo("Grüß1");
        }
    }

    private static Build compile(Map<String, String> files) {
        return JAVAC.compile(SourceTree.ofSrc(files));
    }
}
