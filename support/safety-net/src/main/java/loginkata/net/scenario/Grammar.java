package loginkata.net.scenario;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.platform.sandbox.Faults;
import loginkata.platform.sandbox.SampleUser;
import loginkata.platform.sandbox.Table;

/** Turns words into a command. */
public final class Grammar {
    private static final List<String> REQUESTS = List.of("login", "logout", "heartbeat", "sweep", "admin", "marketing");
    public static final List<String> COMMANDS = Stream.concat(
                    REQUESTS.stream(), Stream.of("overlap", "wait", "fail", "slow", "mend", "set"))
            .toList();
    private static final List<String> LOGIN_OPTIONS =
            List.of("on", "version", "envelope", "key", "aged", "damaged", "raw", "only");
    private static final List<String> PARTS = Stream.of(Faults.SERVICES, Faults.TABLE_ACCESS, List.of("USER/DEVICE"))
            .flatMap(List::stream)
            .toList();
    private static final String USUAL_DEVICE = "phone";
    private static final String USUAL_VERSION = "3.5";
    private static final Pattern ROW = Pattern.compile("(\\w+)\\[(.+)]");
    private static final Pattern CONNECTION = Pattern.compile("([^/]+)/(.+)");

    private Grammar() {}

    static Command command(Words words) {
        if (words.accept(">")) {
            throw new IllegalArgumentException(
                    "This line is from a transcript. A scenario holds only the commands, without \">\".");
        }
        Command command = switch (words.oneOf("a command", COMMANDS)) {
            case "login" -> login(words);
            case "logout" -> new Command.Logout(device(words));
            case "heartbeat" -> new Command.Heartbeat(device(words));
            case "sweep" -> new Command.Sweep();
            case "admin" -> new Command.Admin(words.next("a command for the console, such as help"), words.rest());
            case "marketing" -> new Command.Marketing(words.next("a command for the desk, such as help"), words.rest());
            case "overlap" -> overlap(words);
            case "wait" -> new Command.Wait(words.duration());
            case "fail" -> fail(words);
            case "slow" -> new Command.Slow(words.oneOf("a lookup", Faults.LOOKUPS), words.duration());
            case "mend" -> new Command.Mend(part(words));
            default -> set(words);
        };
        words.end();
        return command;
    }

    private static Command overlap(Words words) {
        List<String> rest = words.restAsTyped();
        int with = rest.indexOf("with");
        if (with < 1 || with == rest.size() - 1 || with != rest.lastIndexOf("with")) {
            throw new IllegalArgumentException("An overlap is two requests with one \"with\" between them, as in:"
                    + " overlap login ada with admin suspend ada");
        }
        return new Command.Overlap(request(rest.subList(0, with)), request(rest.subList(with + 1, rest.size())));
    }

    private static Command.Request request(List<String> typed) {
        String text = String.join(" ", typed);
        if (COMMANDS.contains(typed.get(0)) && !REQUESTS.contains(typed.get(0))) {
            throw new IllegalArgumentException("Only requests can overlap: " + String.join(", ", REQUESTS)
                    + ". Write \"" + text + "\" on a line of its own.");
        }
        new Words(text).oneOf("a request", REQUESTS);
        return new Command.Request(text, command(new Words(text)));
    }

    private static Command login(Words words) {
        String user = words.next("a user");
        String password = words.nextIsQuoted() ? words.next("a password") : SampleUser.passwordOf(normal(user));
        String device = USUAL_DEVICE;
        String version = USUAL_VERSION;
        int format = Sealing.USUAL.format();
        OptionalInt key = OptionalInt.empty();
        Duration age = Duration.ZERO;
        Sealing.Damage damage = Sealing.Damage.NONE;
        Optional<String> raw = Optional.empty();
        String only = "";
        Set<String> given = new HashSet<>();
        while (words.hasNext()) {
            if (words.nextIsQuoted()) {
                throw new IllegalArgumentException(
                        "A password comes straight after the user, as in: login ada \"wrong\" on laptop");
            }
            String option = words.oneOf("a login option or a password in quotes", LOGIN_OPTIONS);
            if (!given.add(option)) {
                throw new IllegalArgumentException("\"" + option + "\" is given twice. Remove one.");
            }
            switch (option) {
                case "on" -> device = words.next("a device");
                case "version" -> version = words.next("a version");
                case "envelope" -> format = words.number();
                case "key" -> key = OptionalInt.of(words.number());
                case "aged" -> age = words.signedDuration();
                case "damaged" -> damage = damage(words);
                case "raw" -> raw = Optional.of(words.next("the text to send"));
                default -> only = words.oneOf("an envelope", List.of("name", "password"));
            }
        }
        var sealing = new Sealing(format, key, age, damage, raw);
        return new Command.Login(
                new Command.Device(normal(user) + "/" + device, version),
                user,
                password,
                only.equals("password") ? Sealing.USUAL : sealing,
                only.equals("name") ? Sealing.USUAL : sealing);
    }

    private static Sealing.Damage damage(Words words) {
        String part = words.oneOf("a part of an envelope", List.of("body", "header", "tail"));
        return Sealing.Damage.valueOf(part.toUpperCase(Locale.ROOT));
    }

    private static Command.Device device(Words words) {
        String user = normal(words.next("a user"));
        String device = words.accept("on") ? words.next("a device") : USUAL_DEVICE;
        return new Command.Device(user + "/" + device, USUAL_VERSION);
    }

    private static Command fail(Words words) {
        String part = part(words);
        // Counting calls to anything but a connection would pin how the application is built, not what it does.
        boolean counted = CONNECTION.matcher(part).matches() && words.accept("after");
        return new Command.Fail(part, counted ? words.number() : 0);
    }

    private static String part(Words words) {
        String word = words.next("a part of the platform (" + String.join(", ", PARTS) + ")");
        if (Faults.TABLE_ACCESS.contains(word)) {
            return word + " "
                    + words.oneOf("a table", names(Stream.of(Table.values()).filter(Table::belongsToShop)));
        }
        if (Faults.SERVICES.contains(word)) {
            return word;
        }
        Matcher connection = CONNECTION.matcher(word);
        if (connection.matches()) {
            return normal(connection.group(1)) + "/" + connection.group(2);
        }
        throw new IllegalArgumentException(Spelling.correction(word, "a part of the platform", PARTS));
    }

    private static Command set(Words words) {
        String word = words.next("a row such as users[ada]");
        Matcher row = ROW.matcher(word);
        if (!row.matches()) {
            throw new IllegalArgumentException("\"" + word + "\" is not a row. Write it like users[ada].");
        }
        String name = new Words(row.group(1)).oneOf("a table", names(Stream.of(Table.values())));
        Table table = Table.valueOf(name.toUpperCase(Locale.ROOT));
        String key = row.group(2);
        String column = words.oneOf("a column of " + table, table.valueColumns());
        if (!Table.holdsTime(column)) {
            return new Command.SetValue(table, key, column, words.accept("null") ? null : words.next("a value"));
        }
        if (words.accept("never")) {
            return new Command.SetTime(table, key, column, Optional.empty());
        }
        return new Command.SetTime(
                table, key, column, Optional.of(words.accept("now") ? Duration.ZERO : words.signedDuration()));
    }

    private static List<String> names(Stream<Table> tables) {
        return tables.map(Table::toString).toList();
    }

    private static String normal(String user) {
        return user.trim().toLowerCase(Locale.ROOT);
    }
}
