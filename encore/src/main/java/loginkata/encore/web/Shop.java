package loginkata.encore.web;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import loginkata.platform.Application;
import loginkata.platform.ClientRequests;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.Envelope;
import loginkata.platform.sandbox.Faults;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;

/** The application in a sandbox, entered the way a game client enters it. Its methods block. */
final class Shop implements AutoCloseable {
    private static final String CLIENT_VERSION = "3.5";

    /** A request has its effects on its own thread, which is how concurrent requests are told apart. */
    private static final ThreadLocal<List<Effect>> EFFECTS = ThreadLocal.withInitial(ArrayList::new);

    private final Consumer<List<String>> onlineChanged;
    private final Sandbox sandbox = new Sandbox(SandboxClock.running(), this::observe);
    private final ClientRequests clients;

    /** What came of a request. The messages are those pushed to the device that asked. */
    record Outcome(Instant at, Reply reply, List<String> messages, List<String> audit) {}

    /** The listener is given everybody who is online, after each change and by one thread at a time. */
    Shop(Application application, Consumer<List<String>> onlineChanged) {
        this.onlineChanged = onlineChanged;
        this.clients = application.start(sandbox.platform()).clients();
    }

    Outcome logIn(String user, String password, String device) {
        Envelope envelope = sandbox.envelope();
        return serve(user, device, () -> clients.login(envelope.seal(user), envelope.seal(password)));
    }

    Outcome logOut(String user, String device) {
        return serve(user, device, clients::logout);
    }

    Faults faults() {
        return sandbox.faults();
    }

    @Override
    public void close() {
        sandbox.close();
    }

    private Outcome serve(String user, String device, Supplier<Reply> request) {
        String connection = user + "/" + device;
        Instant at = sandbox.platform().clock().instant();
        try {
            Reply reply = new RequestContext(connection, CLIENT_VERSION).serve(request);
            List<String> messages = effects(Effect.Pushed.class)
                    .filter(pushed -> pushed.connection().equals(connection))
                    .map(Effect.Pushed::text)
                    .toList();
            List<String> audit =
                    effects(Effect.Audited.class).map(Effect.Audited::line).toList();
            return new Outcome(at, reply, messages, audit);
        } finally {
            EFFECTS.remove();
        }
    }

    private void observe(Effect effect) {
        EFFECTS.get().add(effect);
        if (effect instanceof Effect.SessionAdded || effect instanceof Effect.SessionRemoved) {
            onlineChanged.accept(sandbox.platform().onlineUsers().users());
        }
    }

    private static <T extends Effect> Stream<T> effects(Class<T> kind) {
        return EFFECTS.get().stream().filter(kind::isInstance).map(kind::cast);
    }
}
