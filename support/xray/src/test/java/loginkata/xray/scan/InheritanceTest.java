package loginkata.xray.scan;

import static org.assertj.core.api.Assertions.assertThat;

import loginkata.xray.Sources;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A extends Unknown { void run() { size++; out.print(1); flush(); } }         | size out flush()
            class A extends Unknown { void run() { this.size++; this.flush(); super.run(); } } | size flush() run()
            class A extends Unknown { Runnable run() { return this::flush; } }                | flush()
            class A extends Unknown { void run() { new Thread() { { start(); flush(); } }; } } | flush()
            class A extends java.util.ArrayList<A> { void run() { modCount++; clear(); } }    | modCount clear()
            class A extends java.io.Writer { public void write(int c) {} void run() { write(""); } } | write()
            class A extends Unknown { @Override void put(int c) {} void run() { put(""); put(1); } } | put()
            class A { Object run() { return getClass(); } }                                   | getClass()
            class O { int outer; static int shared; class A { void run() { outer = shared; } } } | outer
            class A extends Unknown { int own; void run(int n) { own = n + LIMIT; run(1); } } | ''
            class A extends Unknown { void run() { org.far.Tool.use(); Tool.use(); } }        | ''
            class A extends Unknown { void run(Mode m) { switch (m) { case fast: } } }        | ''
            import static far.Tool.use; class A extends Unknown { void run() { use(); } }     | ''
            import static far.Tool.*; class A { void run() { use(); } }                       | ''
            import static java.lang.Math.*; class A extends Unknown { void run() { abs(1); } } | ''
            @lombok.Slf4j class A extends Unknown { int n; void run() { log.info(getN()); } } | ''
            """)
    void inherited_members_are_found_without_the_class_file_of_the_supertype(String source, String members) {
        assertThat(String.join(" ", run(source).inherited())).isEqualTo(members);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return this;                                    | true
            synchronized (this) {}                          | true
            new Thread() { { f(A.this); } };                | true
            this.n++; this.run(); Runnable r = this::run;   | false
            new Thread() { { f(this); } };                  | false
            """)
    void the_object_itself_is_needed_where_this_is_a_value(String body, boolean needed) {
        assertThat(run("class A { int n; A run() {" + body + "} }").is(Trait.NEEDS_THIS))
                .isEqualTo(needed);
    }

    private static Declaration run(String source) {
        return Sources.scan(source).classes().stream()
                .flatMap(model -> model.declarations().stream())
                .filter(declaration -> declaration.member().name().equals("run"))
                .findFirst()
                .orElseThrow();
    }
}
