package loginkata.coach.watch;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.hint.Hints;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "watch", description = "Check at once, and again on every save.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WatchCommand implements Callable<Integer> {
    private static final String NO_KEYS =
            "Keys do not work here. Run `./kata hint`, `./kata save` and `./kata undo` in another terminal.";

    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Option(names = "--json", description = "Print each verdict as one line of JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        // A Windows console that is not known to take escape codes still has keys.
        Optional<Keyboard> attached = Terminal.attached() && !json ? Keyboard.open() : Optional.empty();
        if (json) {
            watch(workspace, new JsonLines(terminal, spec.commandLine().getErr()), Keys.NONE, Lines.WIDTH);
        } else if (attached.isEmpty()) {
            terminal.line("Watching " + workspace.root() + ". Ctrl-C ends it.");
            Lines.wrapped("", NO_KEYS, Lines.WIDTH).forEach(terminal::line);
            watch(workspace, new PlainLines(terminal), Keys.NONE, Lines.WIDTH);
        } else {
            try (Keyboard keyboard = attached.get()) {
                int width = Math.min(Lines.WIDTH, keyboard.window().columns());
                watch(workspace, viewOn(terminal, keyboard), keyboard, width);
            }
        }
        return 0;
    }

    private static View viewOn(Terminal terminal, Keyboard keyboard) {
        if (terminal.colour()) {
            return new Screen(terminal, keyboard);
        }
        terminal.line("Watching. Keys: " + Key.legend(terminal));
        return new PlainLines(terminal);
    }

    private void watch(Workspace workspace, View view, Keys keys, int width) throws IOException {
        try (var watch = new Watch(workspace, view, new Hints(workspace, Terminal.of(spec), width))) {
            watch.run(keys);
        }
    }
}
