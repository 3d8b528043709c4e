package loginkata.net;

import java.util.Locale;
import java.util.stream.Stream;
import loginkata.net.scenario.Visible;
import loginkata.platform.Reply;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.SandboxClock;

/** Writes down what was seen, in two columns. Approved files depend on every character of this format. */
final class Transcript {
    private static final int LABEL_WIDTH = 14;
    private static final int MOST_CALLS = 1000;

    private final StringBuilder text = new StringBuilder();
    private int calls;

    void command(String command) {
        append("> " + command);
    }

    void reply(Reply reply) {
        add(reply.status().name().toLowerCase(Locale.ROOT), reply.text());
    }

    void answer(String line) {
        add("answer", line);
    }

    void effect(Effect effect) {
        if (!(effect instanceof Effect.RowChanged || effect instanceof Effect.ConnectionLeaked)) {
            countCall();
        }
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

    /** No approved transcript has a crash, so this line may name classes: it is for whoever has to mend it. */
    void crash(Throwable failure) {
        String place = Stream.of(failure.getStackTrace())
                .filter(frame -> isInApplication(frame.getClassName()))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        add("crash", failure + place);
    }

    /** Returns what was written since the last call. */
    synchronized String take() {
        String taken = text.toString();
        text.setLength(0);
        calls = 0;
        return taken;
    }

    private static boolean isInApplication(String className) {
        return className.startsWith("loginkata.")
                && !className.startsWith("loginkata.platform.")
                && !className.startsWith("loginkata.net.");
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
