package loginkata.coach.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import loginkata.coach.series.Diff;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;

/** Whole shops that are cut unlike ours. Each is a patch in the resources, and its first lines describe it. */
public final class OtherDesigns {
    public static final List<String> GOOD = List.of(
            "base",
            "good-one-crypto-port",
            "good-one-adapter",
            "good-no-facade",
            "good-pipeline",
            "good-caches",
            "good-metrics");

    private static final SourceTree BASE = patched(Series.bundled().treeAt(0), "base");

    private OtherDesigns() {}

    public static SourceTree named(String name) {
        return name.equals("base") ? BASE : patched(BASE, name);
    }

    private static SourceTree patched(SourceTree tree, String name) {
        try (InputStream in = OtherDesigns.class.getResourceAsStream("/designs/" + name + ".patch")) {
            String patch = new String(in.readAllBytes(), UTF_8);
            return new Diff(patch.substring(patch.indexOf("diff --git"))).applyTo(tree, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
