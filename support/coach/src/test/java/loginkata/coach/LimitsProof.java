package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Huge input gets an answer or a refusal. Work that grew with the square of these sizes would never end. */
class LimitsProof {
    private static final String KATA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"%s play legacy < big", "%s mikado big", "yes '_ Goal' | %s mikado /dev/stdin"})
    void more_than_4_MB_is_refused_before_anything_is_done(String line) throws Exception {
        Files.writeString(folder.resolve("big"), "wait 1s\n".repeat(600_000));

        Run run = new Shell(folder).run(line.formatted(KATA));

        assertThat(run.exitCode()).isNotZero();
        assertThat(run.err()).contains("larger than 4 MB");
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<!-- open\n", "```open`\n~~~a\n", "# \n", "  prose\n\n", " ", "[", "\u0301"})
    void a_huge_mikado_file_is_read(String filler) throws Exception {
        Files.writeString(folder.resolve("mikado.md"), "- [ ] Goal\n\n" + filler.repeat(250_000));

        assertThat(new Shell(folder).out(KATA + "mikado")).contains("0 of 1 done.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int f#; int m#() { return f# + f0; } | 30000
            void m(T# t) { m(t); }               | 500
            class T# { int f; }                  | 2999
            /* # */                              | 200000
            """)
    void a_huge_class_gets_its_figures(String member, int times) throws Exception {
        Files.writeString(
                folder.resolve("A.java"),
                IntStream.range(0, times)
                        .mapToObj(n -> member.replace("#", String.valueOf(n)))
                        .collect(Collectors.joining("\n", "class A {", "int last; }")));

        assertThat(new Shell(folder).out(KATA + "xray A.java")).contains("A is not flagged");
    }

    @Test
    void overloads_on_nested_lambdas_are_not_tried_in_every_combination() throws Exception {
        Files.writeString(folder.resolve("A.java"), """
                import java.util.function.*;
                class A {
                    <T> T get(Supplier<T> source) { return null; }
                    int get(IntSupplier source) { return 0; }
                    Object all() { return %s 1 %s; }
                }""".formatted("get(() -> ".repeat(19), ")".repeat(19)));

        assertThat(new Shell(folder).out(KATA + "xray A.java")).contains("A is not flagged");
    }
}
