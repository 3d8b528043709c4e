package loginkata.coach.exercise;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;

/** The learner's own JUnit tests as they were at one moment, compiled once to run on one variant after another. */
final class JUnitSuite implements Trial.Suite {
    /** All that the outcome on a variant depends on. */
    record Input(SourceTree sources, Map<Path, ByteBuffer> files, Build application) {
        static Input of(Workspace workspace, Build application) {
            return new Input(workspace.sources(), Scratch.filesOf(workspace.root()), application);
        }
    }

    private final Input input;
    private final Bench bench;
    private final Build compiled;
    private final Map<String, byte[]> classes;
    private final Map<Variant, Optional<String>> failures = new HashMap<>();

    JUnitSuite(Input input, Javac javac, Bench bench) {
        this.input = input;
        this.bench = bench;
        compiled = javac.compileTests(withoutOurTests(input.sources()), input.application());
        classes = new TreeMap<>(compiled.classes());
        classes.keySet().removeAll(input.application().classes().keySet());
    }

    boolean isFor(Input other) {
        return input.equals(other);
    }

    SourceTree sources() {
        return input.sources();
    }

    Collection<byte[]> classes() {
        return classes.values();
    }

    @Override
    public Optional<String> failureOn(Variant variant) {
        if (!compiled.ok()) {
            return Optional.of(compiled.errors().get(0).toString());
        }
        if (classes.isEmpty()) {
            return Optional.of("");
        }
        return failures.computeIfAbsent(variant, this::run);
    }

    private Optional<String> run(Variant variant) {
        Build application =
                input.application().withClasses(Salt.addedTo(variant.build().classes()));
        return bench.run(input, application, classes).failures().stream()
                .findFirst()
                .map(failure -> failure.test() + " " + failure.message());
    }

    /** They come with {@code kata goto}, and stay ours under another layout. */
    private static SourceTree withoutOurTests(SourceTree sources) {
        Set<String> ours = Ref.resolve("refactored").testJava().entrySet().stream()
                .filter(file -> file.getKey().endsWith("Test.java"))
                .map(file -> withoutLayout(file.getValue()))
                .collect(Collectors.toSet());
        var files = new TreeMap<>(sources.files());
        files.values().removeIf(text -> ours.contains(withoutLayout(text)));
        return new SourceTree(files);
    }

    private static String withoutLayout(String code) {
        return code.replaceAll("\\s+", "");
    }
}
