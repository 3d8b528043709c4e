package loginkata.coach.mikado;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.coach.OutFile;
import loginkata.coach.Problem;
import loginkata.coach.workspace.WorkspaceOption;
import loginkata.net.scenario.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mikado", description = "Check a Mikado graph, list the leaves that are ready, draw it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class MikadoCommand implements Runnable {
    private static final String USUAL_NAME = "mikado.md";

    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption workspace;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A nested checklist or outline. Default: mikado.md, here or in the workspace.")
    private @Nullable Path named;

    @Option(names = "--out", paramLabel = "FILE", description = "Draw it as .svg, .mmd (Mermaid) or .dot.")
    private @Nullable Path picture;

    @Override
    public void run() {
        Path file = named == null ? usualFile() : named;
        List<String> warnings = new ArrayList<>();
        Graph graph;
        try {
            graph = Graph.read(file.toString(), read(file, warnings), warnings::add);
        } finally {
            warnings.forEach(spec.commandLine().getErr()::println);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (picture != null) {
            draw(graph, file, picture);
        }
        summarise(graph, warnings.isEmpty(), out);
        if (picture != null) {
            out.println("Wrote " + picture);
        }
        out.flush();
    }

    private Path usualFile() {
        Path here = Path.of(USUAL_NAME);
        if (Files.exists(here) && !spec.commandLine().getParseResult().hasMatchedOption("-C")) {
            return here;
        }
        return workspace.find().map(found -> found.root().resolve(USUAL_NAME)).orElse(here);
    }

    private static String read(Path file, List<String> warnings) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw Problem.usage("There is no file " + file
                    + ". Name your graph's file, or start one with the line \"- [ ] My goal\".");
        }
        return TextFile.read(file, warnings::add);
    }

    private static void draw(Graph graph, Path source, Path path) {
        var target = new OutFile(path);
        if (target.isSameAs(source)) {
            throw Problem.usage("The picture would replace " + source + ". Give --out another name.");
        }
        target.write(Format.of(path).write(graph));
    }

    private static void summarise(Graph graph, boolean certain, PrintWriter out) {
        List<Node> nodes = graph.nodes();
        out.println(nodes.stream().filter(Node::done).count() + " of " + nodes.size() + " done.");
        List<Node> ready = graph.ready();
        if (ready.isEmpty()) {
            out.println(certain ? "Nothing is left to do." : "All that was read is done. Check the warnings.");
        } else {
            out.println("Ready:");
            ready.forEach(node -> out.println("  line " + node.line() + ": " + node.caption()));
        }
    }
}
