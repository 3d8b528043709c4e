package loginkata.net;

import java.util.Locale;
import loginkata.platform.Reply;

/** One line that a request gave back, with its label in a transcript. */
public record Answer(String label, String text) {
    static Answer of(Reply reply) {
        return new Answer(reply.status().name().toLowerCase(Locale.ROOT), reply.text());
    }

    static Answer atConsole(String line) {
        return new Answer("answer", line);
    }

    /** No approved transcript has a crash, so this line may name classes: it is for whoever has to mend it. */
    static Answer crash(Throwable failure) {
        return new Answer("crash", failure + Applications.placeIn(failure.getStackTrace()));
    }
}
