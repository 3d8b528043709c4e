package loginkata.coach.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.mikado.Graph;
import loginkata.coach.mikado.Node;
import loginkata.coach.workspace.Workspace;
import loginkata.net.scenario.ScenarioException;
import loginkata.net.scenario.TextFile;

/** What the workspace's Mikado graph says can be done now. */
final class Leaves {
    static final String FILE = "mikado.md";

    private final Path file;
    private final String goal;

    Leaves(Workspace workspace) {
        file = workspace.root().resolve(FILE);
        goal = Exercise.of(workspace).goal();
    }

    /** Empty if nothing is ready, or if the file holds only the goal that it began with. */
    String sentence() {
        try {
            String text = Files.isRegularFile(file) ? TextFile.read(file) : "";
            return text.isBlank() ? "" : firstReady(Graph.read(FILE, text));
        } catch (Problem | ScenarioException e) {
            return "The graph cannot be read. `./kata mikado " + FILE + "` says why.";
        }
    }

    static List<String> lines(String sentence, int width) {
        return sentence.isEmpty() ? List.of() : Lines.wrapped("Mikado: ", sentence, width);
    }

    private String firstReady(Graph graph) {
        List<Node> ready = graph.ready();
        if (ready.isEmpty() || (graph.nodes().size() == 1 && graph.node(goal).isPresent())) {
            return "";
        }
        Node first = ready.get(0);
        return first.label() + " (" + FILE + ":" + first.line() + ") is ready"
                + (ready.size() > 1 ? ", and " + (ready.size() - 1) + " more." : ".");
    }
}
