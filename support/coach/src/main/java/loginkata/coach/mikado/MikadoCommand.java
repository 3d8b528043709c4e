package loginkata.coach.mikado;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.OutFile;
import loginkata.coach.Problem;
import loginkata.net.scenario.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "mikado", description = "Check a Mikado graph, list the leaves that are ready, draw it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class MikadoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A nested Markdown checklist, or an outline of x and _ lines.")
    private Path file;

    @Option(names = "--out", paramLabel = "FILE", description = "Draw it as .svg, .mmd (Mermaid) or .dot.")
    private @Nullable Path picture;

    @Override
    public void run() {
        Graph graph = Graph.read(file.toString(), read(file));
        PrintWriter out = spec.commandLine().getOut();
        if (picture != null) {
            draw(graph, picture);
        }
        summarise(graph, out);
        if (picture != null) {
            out.println("Wrote " + picture);
        }
        out.flush();
    }

    private static String read(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw Problem.usage("There is no file " + file + ". Name a checklist, such as a workspace's mikado.md.");
        }
        return TextFile.read(file);
    }

    private void draw(Graph graph, Path path) {
        var target = new OutFile(path);
        if (target.isSameAs(file)) {
            throw Problem.usage("The picture would replace " + file + ". Give --out another name.");
        }
        target.write(Format.of(path).write(graph));
    }

    private static void summarise(Graph graph, PrintWriter out) {
        List<Node> nodes = graph.nodes();
        out.println(nodes.stream().filter(Node::done).count() + " of " + nodes.size() + " done.");
        List<Node> ready = nodes.stream()
                .filter(node -> graph.stateOf(node) == State.READY)
                .toList();
        out.println(ready.isEmpty() ? "Nothing is left to do." : "Ready:");
        ready.forEach(node -> out.println("  line " + node.line() + ": " + node.caption()));
    }
}
