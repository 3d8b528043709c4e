package loginkata.net.compare;

import static loginkata.net.compare.Timeline.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loginkata.platform.sandbox.SampleUser;

/** What the few users of one scenario send. A small cast meets itself often, which is where the rules are. */
final class Clients {
    private static final List<String> FRIENDS = List.of("ada", "bob", "cem", "zoë");
    private static final List<String> DEVICES = List.of("phone", "phone", "laptop", "tablet", "console");
    private static final List<String> VERSIONS =
            List.of("1.4 1.10 2 2.0 2.2 2.9.1 3 3.0 3.1 3.2 3.2.1 3.10 4.0 4.2 10.1 03.02".split(" "));
    private static final List<String> BAD_VERSIONS =
            List.of("0.9", "1", "1.3", "1.3.9", "3.", "3.5.1.2", "12345", "v3", "3.5-beta", "\"\"", "\" 3.5\"", "٣");
    private static final List<String> ODD_TEXT =
            List.of("", " ", "nobody", "o'brien", "' OR '1'='1", "%", "ada/phone", "İDA", "zoe", "😀", "a".repeat(41));

    /** White space to {@code strip} but not to {@code trim}. */
    private static final String EM_SPACE = "\u2003";

    private final Dice dice;
    private final List<String> cast = new ArrayList<>();
    private final List<Device> used = new ArrayList<>();

    record Device(String user, String name) {
        String connection() {
            return user + "/" + name;
        }

        @Override
        public String toString() {
            return name.equals("phone") ? user : user + " on " + name;
        }
    }

    Clients(Dice dice) {
        this.dice = dice;
        boolean friends = dice.percent(40);
        for (int size = dice.between(1, 6); size > 0; size--) {
            cast.add(friends ? dice.pick(FRIENDS) : dice.pick(SampleUser.ALL).id());
        }
    }

    String user() {
        return dice.pick(cast);
    }

    /** Mostly one that has tried to log in. */
    Device device() {
        return used.isEmpty() || dice.percent(15) ? new Device(user(), dice.pick(DEVICES)) : dice.pick(used);
    }

    /** One on which this user has tried to log in. */
    Device deviceOf(String user) {
        return dice.pick(
                used.stream().filter(device -> device.user().equals(user)).toList());
    }

    String login(String user) {
        var device = new Device(user, dice.pick(DEVICES));
        used.add(device);
        return "login " + device + (dice.percent(40) ? " version " + dice.pick(VERSIONS) : "");
    }

    String wrongPassword(String user) {
        return "login " + user + " \"wrong\"";
    }

    String oddName() {
        String user = user();
        return quoted(dice.pick(user.toUpperCase(Locale.ROOT), " " + user + " ", user + EM_SPACE, dice.pick(ODD_TEXT)));
    }

    String oddLogin() {
        String user = user();
        String right = SampleUser.passwordOf(user);
        String password = dice.pick(
                right + " ", " " + right, right + EM_SPACE, right.toUpperCase(Locale.ROOT), dice.pick(ODD_TEXT));
        String login = dice.percent(50) ? "login " + oddName() : "login " + user + " " + quoted(password);
        return login + (dice.percent(40) ? " envelope 1" : "");
    }

    String badVersion() {
        return (dice.percent(30) ? oddLogin() : "login " + user()) + " version " + dice.pick(BAD_VERSIONS);
    }

    /** Often with two things wrong, since the order of the checks decides which one is reported. */
    String oddEnvelope() {
        var line = new StringBuilder("login " + user());
        if (dice.percent(25)) {
            line.append(" raw ").append(rawEnvelope());
        } else {
            line.append(dice.pick("", "", "", " envelope 1", " envelope 1", " envelope 1", " envelope 3"));
            line.append(dice.percent(25) ? " key " + dice.between(0, 4) : "");
            line.append(dice.percent(60) ? " aged " + Timeline.span(dice.around(-30, MINUTE, 5 * MINUTE)) : "");
            line.append(dice.percent(25) ? " damaged " + dice.pick("body", "header", "tail") : "");
        }
        line.append(dice.pick("", "", " only name", " only password"));
        return line + (dice.percent(10) ? " version " + dice.pick(BAD_VERSIONS) : "");
    }

    private String rawEnvelope() {
        String key = dice.pick("2", "2", "2", "1", "9", "x", "");
        // 38 and 48 characters of Base64 hold the shortest bodies of the two formats.
        String body = dice.percent(80) ? "A".repeat(dice.around(38, 48)) : dice.pick("", "***", "AAAA");
        String time = dice.pick("1", "1", "1", "noon", "9".repeat(20));
        String whole = dice.percent(50) ? "v1." + key + "." + body : "v2." + key + "." + time + "." + body;
        return dice.percent(75) ? whole : dice.pick(whole + ".", "v1.2.1." + body, "v2.2." + body, "hello", "\"\"");
    }

    private static String quoted(String text) {
        return "\"" + text + "\"";
    }
}
