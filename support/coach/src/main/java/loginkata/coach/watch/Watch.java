package loginkata.coach.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.hint.Hint;
import loginkata.coach.hint.Hints;
import loginkata.coach.saves.Saves;
import loginkata.coach.saves.Saves.Edit;
import loginkata.coach.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The loop. One thread looks for saves, checks and answers keys; only the learner's own tests run beside it. */
final class Watch implements AutoCloseable {
    private static final Duration BETWEEN_GRAPH_READINGS = Duration.ofMillis(500);

    private final Workspace workspace;
    private final View view;
    private final Hints hints;
    private final Checker checker;
    private final Lookout lookout;
    private final Leaves leaves;
    private final ExecutorService testing = Executors.newSingleThreadExecutor();
    private @Nullable Report shown;
    private @Nullable CompletableFuture<Report> completion;
    private String leaf = "";
    private long graphReadAt;

    Watch(Workspace workspace, View view, Hints hints) {
        this.workspace = workspace;
        this.view = view;
        this.hints = hints;
        checker = new Checker(workspace);
        lookout = new Lookout(workspace, checker::testsHaveRun);
        leaves = new Leaves(workspace);
    }

    void run(Keys keys) throws IOException {
        view.busy("checking");
        check();
        showLeaf();
        while (true) {
            Optional<Key> key = keys.await(lookout.pause());
            if (key.equals(Optional.of(Key.QUIT))) {
                return;
            }
            key.ifPresent(pressed -> answer(pressed, keys));
            if (lookout.seesASave()) {
                view.busy("checking");
                check();
            }
            showTestsIfDone();
            if (System.nanoTime() - graphReadAt > BETWEEN_GRAPH_READINGS.toNanos()) {
                showLeaf();
            }
            view.idle();
        }
    }

    @Override
    public void close() {
        checker.close();
        testing.shutdownNow();
    }

    private void check() {
        if (!Files.isDirectory(workspace.root())) {
            throw Problem.usage(workspace.root() + " is gone. If you moved it, start `./kata watch` there.");
        }
        forgetVerdict();
        long start = System.nanoTime();
        try {
            Report verdict = checker.verdict();
            // A verdict on files that have changed meanwhile would mislead, and the next one is due at once.
            if (!lookout.sourcesWereTouched()) {
                show(verdict, start);
                completion = CompletableFuture.supplyAsync(() -> checker.withTests(verdict), testing);
            }
        } catch (Problem | UncheckedIOException e) {
            view.trouble("Could not check: " + explain(e));
        }
        checker.rest();
    }

    private void show(Report report, long start) {
        shown = report;
        view.verdict(report, Duration.ofNanos(System.nanoTime() - start));
    }

    private void showLeaf() {
        graphReadAt = System.nanoTime();
        String sentence = leaves.sentence();
        if (!sentence.equals(leaf)) {
            leaf = sentence;
            view.leaf(sentence);
        }
    }

    private void forgetVerdict() {
        shown = null;
        if (completion != null) {
            completion.cancel(false);
            completion = null;
        }
    }

    private void showTestsIfDone() {
        CompletableFuture<Report> finished = completion;
        if (finished == null || !finished.isDone()) {
            return;
        }
        completion = null;
        try {
            Report report = finished.join();
            if (!report.equals(shown)) {
                shown = report;
                view.completed(report);
            }
        } catch (CompletionException e) {
            view.say("Could not finish the check: " + explain(e.getCause() instanceof Exception cause ? cause : e));
        }
    }

    private void answer(Key key, Keys keys) {
        try {
            switch (key) {
                case HINT -> hint();
                case SAVE -> askAndSave(keys);
                case UNDO -> undo();
                case QUIT -> {}
            }
        } catch (Problem | IOException | UncheckedIOException e) {
            view.say(explain(e));
        }
    }

    private void hint() throws IOException {
        Report report = shown;
        if (report != null) {
            view.busy("thinking");
            Hint hint = hints.deeper(report);
            Function<Report, List<String>> words = now -> hints.words(hint, now).orElse(List.of());
            view.hint(words.apply(report), words);
        }
    }

    /** Nobody is asked to type a message for a save that will be refused. */
    private void askAndSave(Keys keys) throws IOException {
        view.busy("saving");
        List<Edit> edits = new Saves(workspace, view::say).unsaved();
        String offered = edits.isEmpty() ? "" : SaveMessage.of(edits);
        if (edits.isEmpty() || shown == null || !shown.green()) {
            save(offered);
            return;
        }
        view.say("Enter saves as \"" + Lines.safe(offered) + "\".");
        view.say("Or type your own message. Esc goes back.");
        Optional<String> typed = keys.line("Message: ");
        if (typed.isPresent()) {
            save(typed.get().isEmpty() ? offered : typed.get());
        } else {
            view.busy("");
            view.say("Not saved.");
        }
    }

    /** Checks afresh, as the files may have changed a moment ago. */
    private void save(String message) {
        view.busy("saving");
        new Saves(workspace, view::say).save(message, () -> {
            long start = System.nanoTime();
            forgetVerdict();
            lookout.catchUp();
            Report report = checker.withTests(checker.verdict());
            show(report, start);
            if (!report.green()) {
                throw Problem.found("Not saved, since the check is red. Mend it, or undo.");
            }
        });
    }

    /** Checks at once, so that the way back to the dropped work stays on the screen until the next save. */
    private void undo() {
        view.busy("undoing");
        new Saves(workspace, view::say).undo();
        lookout.catchUp();
        check();
    }

    private static String explain(Exception failure) {
        return failure instanceof Problem ? String.valueOf(failure.getMessage()) : Problem.describe(failure);
    }
}
