package loginkata.coach.strength;

import java.util.ArrayList;
import java.util.List;
import loginkata.net.race.Pair;
import loginkata.net.scenario.Scenario;

/** Every request with every other and with itself, after every set-up. */
final class AllPairs {
    static final List<String> REQUESTS = List.of(
            "login ada",
            "login ada on tablet version 2.0",
            "login ada \"wrong\" on laptop",
            "login bob on laptop",
            "login cem",
            "login ida aged 2m only password",
            "logout ada",
            "logout bob",
            "heartbeat ada",
            "sweep",
            "admin suspend ada",
            "admin unlock ada",
            "admin reinstate ada",
            "admin rotate-key",
            "marketing list",
            "marketing compare 11 12",
            "marketing reload");

    static final List<String> SET_UPS = List.of(
            "set loyalty[ada] tier 2\nset campaigns[1] remaining 1",
            "login ada\nlogin bob\nset users[ada] failed_attempts 2",
            "login ada\nlogin ada on laptop\nlogin bob\nwait 11m",
            "login ada\nset users[ada] status S\nfail loyalty\nfail reading offers");

    private AllPairs() {}

    static List<Pair> list() {
        List<Pair> pairs = new ArrayList<>();
        for (String setUp : SET_UPS) {
            for (int first = 0; first < REQUESTS.size(); first++) {
                for (String second : REQUESTS.subList(first, REQUESTS.size())) {
                    String text = setUp + "\noverlap " + REQUESTS.get(first) + " with " + second;
                    pairs.addAll(Pair.in(Scenario.parse("all pairs", "all pairs", text)));
                }
            }
        }
        return pairs;
    }
}
