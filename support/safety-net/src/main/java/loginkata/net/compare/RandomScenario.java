package loginkata.net.compare;

import static loginkata.net.compare.Timeline.MINUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import loginkata.net.scenario.Scenario;
import loginkata.platform.sandbox.Faults;

/**
 * Writes the scenario that belongs to a seed. Each draws on only some kinds of move, so that it goes deep into
 * those: with every kind in every scenario, most logins would fail early.
 */
public final class RandomScenario {
    public static final int COMMANDS = 30;

    private static final List<String> TABLE_FAULTS = List.of(
            "reading users",
            "reading friends",
            "reading offers",
            "reading envelope_keys",
            "writing users",
            "writing campaigns",
            "writing offers_sent",
            "writing envelope_keys",
            "inserting envelope_keys");

    private final Dice dice;
    private final Clients clients;
    private final Timeline timeline;
    private final SampleData data;
    private final List<String> lines = new ArrayList<>();
    private final List<Runnable> everydayMoves = new ArrayList<>();

    private RandomScenario(long seed) {
        dice = new Dice(seed);
        clients = new Clients(dice);
        timeline = new Timeline(dice);
        data = new SampleData(dice);
    }

    public static Scenario of(long seed) {
        String name = "random/" + seed;
        return Scenario.parse(name, name, new RandomScenario(seed).write());
    }

    private String write() {
        if (dice.percent(40)) {
            lines.add(data.openAnOfferToAll());
        }
        everydayMoves.addAll(Collections.nCopies(3, () -> login(clients.user())));
        everydayMoves.addAll(someOf(
                this::leaveOrStay,
                this::useManyDevices,
                this::guess,
                this::administer,
                this::market,
                this::idle,
                this::changeUser,
                this::changeOffers));
        List<Runnable> moves = new ArrayList<>(everydayMoves);
        moves.addAll(someOf(
                this::sendOddText,
                this::sendOddEnvelope,
                this::rotateKey,
                this::passTime,
                this::breakService,
                this::interruptRequest,
                this::dropConnection,
                this::slowDown));
        while (lines.size() < COMMANDS) {
            dice.pick(moves).run();
        }
        return String.join("\n", lines.subList(0, COMMANDS));
    }

    private List<Runnable> someOf(Runnable... moves) {
        List<Runnable> chosen = new ArrayList<>();
        for (Runnable move : moves) {
            chosen.addAll(Collections.nCopies(dice.percent(45) ? dice.between(1, 3) : 0, move));
        }
        return chosen;
    }

    private void login(String user) {
        lines.add(clients.login(user));
        timeline.deadlineIn(10 * MINUTE);
    }

    private void leaveOrStay() {
        lines.add(dice.pick("logout ", "heartbeat ") + clients.device());
        timeline.deadlineIn(10 * MINUTE);
    }

    private void useManyDevices() {
        String user = clients.user();
        login(user);
        login(user);
        if (dice.percent(50)) {
            lines.add(timeline.waitFor(dice.between(1, 9 * MINUTE)));
            lines.add("heartbeat " + clients.deviceOf(user));
        }
        if (dice.percent(40)) {
            lines.add("set users[" + user + "] max_devices " + dice.between(1, 3));
        }
        login(user);
    }

    private void guess() {
        String user = clients.user();
        lines.addAll(Collections.nCopies(dice.between(1, 3), clients.wrongPassword(user)));
        timeline.deadlineIn(15 * MINUTE);
        if (dice.percent(40)) {
            lines.add(timeline.waitFor(dice.around(15 * MINUTE)));
            lines.add(dice.percent(50) ? clients.wrongPassword(user) : clients.login(user));
        }
    }

    private void administer() {
        String command = dice.pick("unlock", "suspend", "reinstate");
        lines.add("admin "
                + (dice.percent(70)
                        ? command + " " + clients.user()
                        : dice.pick(
                                command + " " + clients.oddName(),
                                command + " " + clients.oddName(),
                                dice.pick(command, command + " ada bob", "rotate-key ada", "help", "help me"))));
    }

    private void market() {
        lines.add("marketing "
                + dice.pick(
                        "list",
                        "reload",
                        "show " + data.offerId(),
                        "compare " + data.offerId() + " " + data.offerId(),
                        "compare " + data.offerId() + " " + data.offerId(),
                        "search " + data.price() + " " + data.price(),
                        "search 0 " + data.price(),
                        dice.pick("search 0 9999", "search 0 9999", "help", "show", "list 11", "LIST")));
    }

    private void idle() {
        lines.add(timeline.waitForDeadline());
        if (dice.percent(70)) {
            lines.add("sweep");
        }
    }

    private void changeUser() {
        Clients.Device device = clients.device();
        for (int changes = dice.between(1, 3); changes > 0; changes--) {
            lines.add(dice.percent(50) ? data.changeAccount(device.user()) : data.changeCustomer(device.user()));
        }
        lines.add(dice.percent(20) ? "heartbeat " + device : clients.login(device.user()));
    }

    private void changeOffers() {
        for (int changes = dice.between(1, 3); changes > 0; changes--) {
            lines.add(data.changeOffer());
        }
        lines.add(dice.percent(60) ? "marketing reload" : "set loyalty[" + clients.user() + "] tier 2");
    }

    private void sendOddText() {
        lines.add(dice.percent(70) ? clients.oddLogin() : clients.badVersion());
    }

    private void sendOddEnvelope() {
        lines.add(clients.oddEnvelope());
    }

    private void rotateKey() {
        lines.add(dice.percent(80) ? "admin rotate-key" : data.changeKey());
        if (dice.percent(50)) {
            lines.add(timeline.waitFor(dice.around(10 * MINUTE)));
        }
        lines.add("login " + clients.user() + dice.pick("", " envelope 1") + " key " + dice.between(1, 3));
    }

    private void passTime() {
        lines.add(dice.percent(60) ? timeline.waitForTimeOfDay() : timeline.waitForDays());
        login(clients.user());
    }

    private void breakService() {
        List<String> parts = new ArrayList<>();
        for (int faults = dice.percent(25) ? 2 : 1; faults > 0; faults--) {
            parts.add(dice.pick(dice.percent(60) ? Faults.SERVICES : TABLE_FAULTS));
        }
        parts.forEach(part -> lines.add("fail " + part));
        for (int moves = dice.between(1, 3); moves > 0; moves--) {
            dice.pick(everydayMoves).run();
        }
        if (dice.percent(15)) {
            lines.add("admin rotate-key");
        }
        parts.forEach(part -> lines.add("mend " + part));
    }

    /** Breaks something that the next request needs, and then looks at what the failure has left behind. */
    private void interruptRequest() {
        String user = clients.user();
        switch (dice.between(1, 5)) {
            case 1 -> {
                login(user);
                during(
                        dice.pick("online", "reading users", "reading friends", "gateway"),
                        dice.pick("heartbeat ", "logout ") + clients.deviceOf(user));
            }
            case 2 -> {
                market();
                during(dice.pick("database", "reading offers"), "marketing reload");
                market();
            }
            default -> {
                String offerFault = dice.pick("writing campaigns", "writing offers_sent", "gateway");
                during(dice.percent(60) ? offerFault : dice.pick(Faults.LOOKUPS), clients.login(user));
                login(user);
            }
        }
    }

    private void during(String failingPart, String request) {
        lines.addAll(List.of("fail " + failingPart, request, "mend " + failingPart));
    }

    private void dropConnection() {
        String connection = clients.device().connection();
        lines.add(dice.percent(20) ? "mend " + connection : "fail " + connection + dice.pick("", "", " after 1"));
    }

    /** A slow lookup moves the clock in the middle of a login, which shows when the application reads it. */
    private void slowDown() {
        String lookup = dice.pick(Faults.LOOKUPS);
        String user = clients.user();
        if (dice.percent(50)) {
            lines.add(data.changeAccount(user));
        }
        lines.add("slow " + lookup + " " + dice.pick("1s", "2s", "11m", "7h", "1d", "15d"));
        login(user);
        lines.add("mend " + lookup);
    }
}
