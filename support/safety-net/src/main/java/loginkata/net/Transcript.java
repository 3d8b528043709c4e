package loginkata.net;

import java.util.ArrayList;
import java.util.List;
import loginkata.net.scenario.Visible;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.SandboxClock;

/** Writes down what was seen, in two columns. Approved files depend on every character of this format. */
final class Transcript {
    private static final int LABEL_WIDTH = 14;
    private static final int MOST_CALLS = 1000;

    private final StringBuilder text = new StringBuilder();
    private final List<Effect> effects = new ArrayList<>();
    private int calls;

    void command(String command) {
        append("> " + command);
    }

    void answer(Answer answer) {
        add(answer.label(), answer.text());
    }

    synchronized void effect(Effect effect) {
        if (!(effect instanceof Effect.RowChanged || effect instanceof Effect.ConnectionLeaked)) {
            countCall();
        }
        effects.add(effect);
        if (effect instanceof Effect.Pushed pushed) {
            add("to " + pushed.connection(), pushed.text());
        } else if (effect instanceof Effect.Audited audited) {
            add("audit", audited.line());
        } else if (effect instanceof Effect.RowChanged changed) {
            add("db", changed.description());
        } else if (effect instanceof Effect.SessionAdded added) {
            Session session = added.session();
            add(
                    "online",
                    "+ " + session.connection() + " as " + session.userId() + ", version " + session.clientVersion()
                            + "," + seen(session));
        } else if (effect instanceof Effect.SessionTouched touched) {
            add("online", touched.session().connection() + seen(touched.session()));
        } else if (effect instanceof Effect.SessionRemoved removed) {
            add("online", "- " + removed.session().connection());
        } else {
            add("db", "a connection was left open");
        }
    }

    /** Those since the last {@link #take}. */
    synchronized List<Effect> effects() {
        return List.copyOf(effects);
    }

    /** Returns what was written since the last call. */
    synchronized String take() {
        String taken = text.toString();
        text.setLength(0);
        effects.clear();
        calls = 0;
        return taken;
    }

    private static String seen(Session session) {
        return " seen " + SandboxClock.format(session.lastSeen());
    }

    private void add(String label, String what) {
        String padding = " ".repeat(Math.max(0, LABEL_WIDTH - label.length()) + 1);
        append("".equals(what) ? "  " + label : "  " + label + padding + what);
    }

    private synchronized void append(String line) {
        text.append(Visible.line(line)).append('\n');
    }

    /** Breaks out of an endless loop or recursion in the application, before it fills the heap or the stack. */
    private synchronized void countCall() {
        if (++calls > MOST_CALLS) {
            throw new AssertionError("One command had more than " + MOST_CALLS + " effects. Is this a loop?");
        }
    }
}
