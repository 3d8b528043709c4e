package loginkata.coach.strength;

import static loginkata.platform.sandbox.SampleUser.passwordOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import loginkata.coach.strength.BusyShop.Request;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.Table;

/** What must hold however the threads interleave. */
enum Race {
    NO_OFFER_IS_SENT_TWICE {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            shop.sandbox().set(Table.USERS, "dana", "max_devices", THREADS);

            shop.atOnce(many(device -> login(shop, "dana", device)));

            assertThat(shop.pushedTo("dana/"))
                    .filteredOn(text -> text.startsWith("Just for you"))
                    .hasSize(2)
                    .doesNotHaveDuplicates();
            assertThat(shop.audited("OFFER_FAILED")).isEmpty();
        }
    },

    NO_CAMPAIGN_SENDS_MORE_THAN_IT_HAS {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            List<String> users = List.of("ada", "bob", "cem", "dana", "finn", "ida", "kit", "zoë");
            users.forEach(user -> shop.sandbox().set(Table.LOYALTY, user, "tier", 2));
            shop.sandbox().set(Table.CAMPAIGNS, "1", "remaining", 3);

            shop.atOnce(users.stream().map(user -> login(shop, user, 0)).toList());

            assertThat(shop.audited("OFFER_")).hasSize(3).allMatch(line -> line.startsWith("OFFER_SENT"));
        }
    },

    NO_DEVICE_LIMIT_IS_EXCEEDED_EVEN_FOR_A_MOMENT {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            shop.atOnce(many(device -> login(shop, "ada", device)));

            Set<String> online = new HashSet<>();
            for (Effect effect : shop.effects()) {
                if (effect instanceof Effect.SessionAdded added) {
                    online.add(added.session().connection());
                } else if (effect instanceof Effect.SessionRemoved removed) {
                    online.remove(removed.session().connection());
                }
                assertThat(online).hasSizeLessThanOrEqualTo(2);
            }
            assertThat(shop.sessionsOf("ada")).hasSize(2);
        }
    },

    NO_FAILED_ATTEMPT_IS_LOST {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            shop.atOnce(many(device -> shop.login("ada/" + device, "3.5", spelled("ada", device), "a guess")));

            assertThat(shop.audited("LOGIN_FAILED ada")).hasSize(2);
            assertThat(shop.audited("ACCOUNT_LOCKED ada")).hasSize(1);
            assertThat(shop.audited("LOGIN_WHILE_LOCKED ada")).hasSize(THREADS - 3);
        }
    },

    NO_MESSAGE_HOLDS_ANOTHER_USERS_DATA {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            List<String> answers = shop.atOnce(List.of(
                    shop.login("cem/0", "3.5", "cem", passwordOf("cem")),
                    shop.login("dana/0", "2.0", "dana", passwordOf("dana")),
                    shop.login("finn/0", "3.5", "finn", passwordOf("finn")),
                    shop.login("gus/0", "3.5", "gus", passwordOf("gus")),
                    shop.login("ida/0", "3.1", "ida", passwordOf("ida")),
                    shop.login("zoë/0", "1.9", "zoë", passwordOf("zoë")),
                    shop.login("ada/0", "3.5", "ada", passwordOf("gus")),
                    shop.login("bob/0", "1.0", "bob", passwordOf("bob")),
                    shop.login("eve/0", "3.5", "eve", passwordOf("eve"))));

            assertThat(answers.subList(0, 6)).containsOnly(LOGGED_IN);
            assertThat(answers.subList(6, 9))
                    .containsExactly(
                            "Wrong user name or password.", "Please update your game.", "This account is suspended.");
            assertThat(shop.pushedTo("cem/"))
                    .containsExactly("Guten Morgen, Cem!", "Nur für dich: Forest map pack (7,05 EUR)");
            assertThat(shop.pushedTo("dana/")).containsExactly("Good morning, Dana!", "Just for you: Dragon mount");
            assertThat(shop.pushedTo("finn/")).containsExactly("Good morning, Finn! Welcome to the shop.");
            assertThat(shop.pushedTo("gus/"))
                    .containsExactly(
                            "Good morning, Gus! You were away for 45 days.", "Just for you: Starter chest (free)");
            assertThat(shop.pushedTo("ida/"))
                    .containsExactly("Good morning, Ida! Unread mail: 3.", "Just for you: 1200 gems");
            assertThat(shop.pushedTo("zoë/")).containsExactly("Guten Morgen, Zoe!");
        }
    },

    FRIENDS_HEAR_OF_AN_ARRIVAL_AND_A_DEPARTURE_ONCE {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            shop.sandbox().set(Table.USERS, "ada", "max_devices", THREADS);
            login(shop, "bob", 0).call();

            shop.atOnce(many(device -> login(shop, "ada", device)));
            shop.atOnce(many(device -> shop.logout("ada/" + device)));

            assertThat(shop.pushedTo("bob/"))
                    .containsExactly("Good morning, Bob!", "ada is online.", "ada is offline.");
        }
    },

    NO_LOGIN_SLIPS_PAST_A_SUSPENSION {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            Request logInThenSuspend = () -> {
                login(shop, "ada", THREADS).call();
                return shop.admin("suspend", "ada").call();
            };
            Request keepLoggingIn =
                    () -> login(shop, "ada", 0).call() + login(shop, "ada", 1).call();

            shop.atOnce(List.of(logInThenSuspend, keepLoggingIn, keepLoggingIn));

            assertThat(shop.sessionsOf("ada")).isEmpty();
        }
    },

    NO_SWEEP_TAKES_A_SESSION_WHOSE_HEARTBEAT_WAS_ACCEPTED {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            shop.sandbox().set(Table.USERS, "finn", "max_devices", THREADS);
            many(device -> login(shop, "finn", device)).forEach(Request::call);
            shop.skip(Duration.ofMinutes(11));
            List<Request> requests = new ArrayList<>(many(device -> shop.heartbeat("finn/" + device)));
            requests.add(THREADS / 2, shop.sweep());

            List<String> answers = shop.atOnce(requests);

            assertThat(answers).filteredOn("Still logged in."::equals).hasSameSizeAs(shop.sessionsOf("finn"));
        }
    },

    EACH_ROTATION_MAKES_A_KEY_OF_ITS_OWN {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            List<String> answers = shop.atOnce(many(unused -> shop.admin("rotate-key")));

            assertThat(answers)
                    .containsExactlyInAnyOrderElementsOf(many(key -> "Key " + (key + 3) + " is now in use."));
        }
    },

    MARKETING_SEES_EVERY_OFFER_DURING_A_RELOAD {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            String list = shop.marketing("list").call();

            List<String> answers = shop.atOnce(many(desk -> shop.marketing(desk % 2 == 0 ? "list" : "reload")));

            assertThat(answers).containsOnly(list, "Loaded 5 offers.");
        }
    },

    FRIENDS_WITH_DEAD_CONNECTIONS_DO_NOT_DEADLOCK {
        @Override
        void run(BusyShop shop) throws InterruptedException {
            List<String> friends = List.of("ada", "bob", "cem", "zoë");
            friends.forEach(user -> login(shop, user, 0).call());
            shop.sandbox().faults().failAfter("gateway", 0);

            List<String> answers = shop.atOnce(many(device -> login(shop, friends.get(device % 4), device)));

            assertThat(answers).containsOnly(LOGGED_IN);
        }
    };

    private static final int THREADS = 12;
    private static final String LOGGED_IN = "Logged in.";

    abstract void run(BusyShop shop) throws InterruptedException;

    private static <T> List<T> many(IntFunction<T> numbered) {
        return IntStream.range(0, THREADS).mapToObj(numbered).toList();
    }

    private static Request login(BusyShop shop, String user, int device) {
        return shop.login(user + "/" + device, "3.5", spelled(user, device), passwordOf(user));
    }

    /** A lock on the name as it was typed would not do. */
    private static String spelled(String user, int device) {
        return device % 2 == 0 ? user : user.toUpperCase(Locale.ROOT) + " ";
    }
}
