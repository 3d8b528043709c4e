package loginkata.coach.play;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.net.scenario.Spelling;
import loginkata.platform.sandbox.SampleUser;
import loginkata.platform.sandbox.Table;

/** The scenario language by example. The examples can be pasted, comments and all, and a test plays them. */
final class Help {
    private record Topic(List<String> commands, String text) {}

    private static final String OVERVIEW = """
            Clients, staff and timers:
              login ada                     # with the right password, on a phone
              login ada "wrong" on laptop   # `help login` has more options
              heartbeat ada                 # keeps a session alive
              logout ada
              admin help                    # the support team's console
              marketing help                # the marketing desk
              sweep                         # the timer that ends idle sessions
            Two requests at once:
              overlap login ada with admin suspend ada   # `help overlap` says more

            The world around the shop:
              wait 16m                      # moves the clock: 90s, 16m, 2d12h
              fail inbox                    # `help fail` lists what can fail
              mend inbox
              slow profile 3s
              set users[bob] status S       # `help set` lists the tables
            This prompt:
              users                         # who can log in
              history                       # what you have played, as a scenario
              restart                       # back to the sample data
              quit
            """;

    private static final List<Topic> TOPICS = List.of(
            new Topic(List.of("login", "logout", "heartbeat"), """
                    login USER ["PASSWORD"] [OPTION...]
                      login ada on laptop           # the device; default: phone
                      login ada version 2.0         # the client's version; default: 3.5
                    The name and the password each travel in a sealed envelope:
                      login ada envelope 1          # its format; default: 2
                      login ada key 1               # its key; default: the newest
                      login ada aged 61s            # sealed that long ago; -31s is the future
                      login ada damaged body        # or header, or tail
                      login ada raw hello           # this text in place of an envelope
                      login ada aged 2m only name   # or: only password
                    Later requests name the same device:
                      heartbeat ada on laptop
                      logout ada on laptop
                    """),
            new Topic(List.of("fail", "mend", "slow"), """
                    A part fails until it is mended:
                      fail database                 # or online, gateway, profile, loyalty, inbox
                      mend database
                      fail writing offers_sent      # or reading, or inserting, with any table
                      fail ada/phone                # messages no longer reach this device
                      fail bob/phone after 1        # one more message gets through
                    A slow lookup moves the clock in the middle of a login:
                      slow inbox 3s                 # or profile, loyalty
                    """),
            new Topic(List.of("overlap"), """
                    overlap REQUEST with REQUEST plays the two one after the other. It also holds
                    each at every call while the other runs, and tells of any outcome that neither
                    order gives. What you have played so far is the set-up.
                      overlap login ada "wrong" with login ada "wrong" on laptop
                      overlap heartbeat ada with sweep
                    """),
            new Topic(List.of("set"), """
                    set TABLE[KEY] COLUMN VALUE changes data behind the shop's back:
                      set inbox[ada] unread 99
                      set offers[13] country null
                      set users[ada] last_login_at -8d   # a time: -8d, 2h, now or never
                    The tables that have rows to change, and their columns:
                    """ + columns()));

    private Help() {}

    static String overview() {
        return OVERVIEW;
    }

    static List<String> topics() {
        return TOPICS.stream().flatMap(topic -> topic.commands().stream()).toList();
    }

    /** The overview says all there is about the other commands. */
    static String on(String command) {
        String meant = Spelling.nearest(command, Sitting.WORDS);
        return TOPICS.stream()
                .filter(topic -> topic.commands().contains(meant))
                .map(Topic::text)
                .findFirst()
                .orElse(OVERVIEW);
    }

    static String users() {
        return SampleUser.ALL.stream()
                .map(user -> String.format(Locale.ROOT, "  %-5s %s", user.id(), user.description()))
                .collect(Collectors.joining("\n"));
    }

    private static String columns() {
        return Stream.of(Table.values())
                .filter(table -> table != Table.FRIENDS && table != Table.OFFERS_SENT)
                .flatMap(table -> Lines.wrapped(
                        String.format(Locale.ROOT, "%-14s", table), String.join(" ", table.valueColumns()), Lines.WIDTH)
                        .stream())
                .collect(Collectors.joining("\n"));
    }
}
