package loginkata.encore.history;

import java.net.InetAddress;
import java.time.Instant;
import java.util.List;
import loginkata.platform.Reply;

/**
 * One try at logging in, whether or not it succeeded.
 *
 * @param audit the audit lines that it caused
 * @param messages what the shop pushed to the device, in order
 */
public record Attempt(
        String user,
        String device,
        Instant at,
        Reply.Status status,
        InetAddress address,
        String audit,
        List<String> messages) {
    public Attempt {
        messages = List.copyOf(messages);
    }
}
