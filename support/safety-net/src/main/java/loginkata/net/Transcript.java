package loginkata.net;

import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import loginkata.platform.Reply;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.SandboxClock;

/** Writes down what was seen, in two columns. Approved files depend on every character of this format. */
final class Transcript {
    private static final int LABEL_WIDTH = 14;

    private final StringBuilder text = new StringBuilder();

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
                .filter(frame -> frame.getClassName().startsWith("loginkata.")
                        && !frame.getClassName().startsWith("loginkata.platform."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        add("crash", failure + place);
    }

    /** Returns what was written since the last call. */
    synchronized String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }

    private static String seen(Session session) {
        return " seen " + SandboxClock.format(session.lastSeen());
    }

    private void add(String label, String what) {
        append("  " + label + " ".repeat(Math.max(0, LABEL_WIDTH - label.length())) + " " + what);
    }

    /** Control characters are spelled out, so that a message can neither forge a line nor steer a terminal. */
    private synchronized void append(String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (Character.isISOControl(c)) {
                text.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                text.append(c);
            }
        }
        text.append('\n');
    }
}
