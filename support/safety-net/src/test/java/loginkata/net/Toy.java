package loginkata.net;

import java.util.List;
import java.util.function.BiConsumer;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;
import loginkata.platform.ClientRequests;
import loginkata.platform.Console;
import loginkata.platform.Edge;
import loginkata.platform.Platform;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;

/** An application that says who came in at which door, and then does what a test gives it to do. */
public record Toy(BiConsumer<Platform, String> onRequest) implements Application {
    public static final Stage STAGE = new Stage();
    public static final Toy IDLE = new Toy((platform, request) -> {});

    public static Scenario scenario(String... lines) {
        return Scenario.parse("test", "test.scenario", String.join("\n", lines));
    }

    public String play(String... lines) {
        return STAGE.play(scenario(lines), this);
    }

    @Override
    public Edge start(Platform platform) {
        ClientRequests clients = new ClientRequests() {
            @Override
            public Reply login(String user, String password) {
                return serve(platform, "login");
            }

            @Override
            public Reply logout() {
                return serve(platform, "logout");
            }

            @Override
            public Reply heartbeat() {
                return serve(platform, "heartbeat");
            }
        };
        Console console = (command, arguments) -> {
            onRequest.accept(platform, command);
            return List.copyOf(arguments);
        };
        return new Edge(clients, console, console, () -> onRequest.accept(platform, "sweep"));
    }

    private Reply serve(Platform platform, String door) {
        String request = door + " " + RequestContext.current().connection();
        onRequest.accept(platform, request);
        return Reply.ok(request);
    }
}
