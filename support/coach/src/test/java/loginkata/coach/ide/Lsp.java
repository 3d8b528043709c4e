package loginkata.coach.ide;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/**
 * A client of the Language Server Protocol, on one thread. It speaks the protocol itself, because Maven would download
 * LSP4J for every learner who only builds the coach.
 */
final class Lsp {
    private static final String LENGTH = "Content-Length: ";

    private final Process server;
    private final BiConsumer<String, JsonElement> listener;
    private int lastId;

    /** The listener gets the method and the parameters of each notification. */
    Lsp(Process server, BiConsumer<String, JsonElement> listener) {
        this.server = server;
        this.listener = listener;
    }

    JsonElement ask(String method, Object parameters) throws IOException {
        send(Map.of("id", ++lastId, "method", method, "params", parameters));
        JsonObject message;
        do {
            message = receive();
        } while (message.has("method"));
        if (message.has("error")) {
            throw new IOException(method + " failed: " + message.get("error"));
        }
        return message.get("result");
    }

    void tell(String method, Object parameters) throws IOException {
        send(Map.of("method", method, "params", parameters));
    }

    void listenUntil(BooleanSupplier done) throws IOException {
        while (!done.getAsBoolean()) {
            receive();
        }
    }

    private void send(Map<String, Object> content) throws IOException {
        JsonObject message = new Gson().toJsonTree(content).getAsJsonObject();
        message.addProperty("jsonrpc", "2.0");
        byte[] body = message.toString().getBytes(UTF_8);
        server.getOutputStream().write((LENGTH + body.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        InputStream in = server.getInputStream();
        int length = 0;
        for (String header = lineOf(in); !header.isEmpty(); header = lineOf(in)) {
            if (header.startsWith(LENGTH)) {
                length = Integer.parseInt(header.substring(LENGTH.length()));
            }
        }
        JsonObject message =
                JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
        if (message.has("method") && message.has("id")) {
            send(Map.of("id", message.get("id"), "result", List.of()));
        } else if (message.has("method")) {
            listener.accept(message.get("method").getAsString(), message.get("params"));
        }
        return message;
    }

    private static String lineOf(InputStream in) throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The language server has ended.");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
