package loginkata.net.race;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import loginkata.net.Answer;
import loginkata.net.Stage;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.SampleUser;
import loginkata.platform.sandbox.SandboxClock;

/**
 * What the world has seen of two requests, in strands. Order counts within a strand, such as one client's messages or
 * the audit lines about one user. It does not count between strands.
 */
final class Outcome {
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern SWEPT = Pattern.compile("SWEPT (\\d{1,9})");
    private static final Set<String> USERS =
            SampleUser.ALL.stream().map(SampleUser::id).collect(Collectors.toUnmodifiableSet());

    /** In the order in which a story shows them. */
    enum Kind {
        REPLY,
        MESSAGES,
        NOTICES,
        ONLINE,
        ROW,
        AUDIT
    }

    /** The label is that of a transcript. The subject tells strands with one label apart. */
    record Strand(Kind kind, String label, String subject) {
        static final Comparator<Strand> ORDER =
                Comparator.comparing(Strand::kind).thenComparing(Strand::label).thenComparing(Strand::subject);
    }

    private static final Strand AUDIT_OF_NOBODY = new Strand(Kind.AUDIT, "audit", "");

    private final SortedMap<Strand, List<String>> strands = new TreeMap<>(Strand.ORDER);

    /** The labels of the clients whose session began or ended. */
    private final Set<String> passing = new HashSet<>();

    private Outcome() {}

    static Outcome of(Pair pair, List<Answer> first, List<Answer> second, Stage.Aftermath aftermath) {
        var outcome = new Outcome();
        outcome.addAnswers("1", pair.first().text(), first);
        outcome.addAnswers("2", pair.second().text(), second);
        aftermath.effects().forEach(outcome::addEffect);
        aftermath.sessions().forEach(outcome::addSession);
        aftermath
                .rows()
                .forEach(row -> outcome.add(new Strand(Kind.ROW, "db", row.substring(0, row.indexOf(']'))), row));
        outcome.strands.getOrDefault(AUDIT_OF_NOBODY, new ArrayList<>()).sort(null);
        return outcome;
    }

    Set<Strand> strands() {
        return strands.keySet();
    }

    List<String> lines(Strand strand) {
        return strands.getOrDefault(strand, List.of());
    }

    /** Which notices reach a client that comes or goes meanwhile depends on the moment at which it does. */
    boolean goesToAPassingClient(Strand strand) {
        return strand.kind() == Kind.NOTICES && passing.contains(strand.label());
    }

    boolean isSameAs(Outcome other) {
        return strands.equals(other.strands);
    }

    /** The two freedoms: the notices about each friend become a strand of their own, and sweeps add their counts up. */
    Outcome withFreedoms() {
        var free = new Outcome();
        free.passing.addAll(passing);
        int swept = 0;
        for (Map.Entry<Strand, List<String>> entry : strands.entrySet()) {
            for (String line : entry.getValue()) {
                Matcher count = SWEPT.matcher(line);
                if (entry.getKey().equals(AUDIT_OF_NOBODY) && count.matches()) {
                    swept += Integer.parseInt(count.group(1));
                } else {
                    free.add(noticesApart(entry.getKey(), line), line);
                }
            }
        }
        if (swept > 0) {
            free.add(AUDIT_OF_NOBODY, "SWEPT " + swept);
        }
        return free;
    }

    /** A notice is known by the other user's name in it, so that its wording is free to change. */
    private static Strand noticesApart(Strand strand, String line) {
        String about = strand.kind() == Kind.MESSAGES ? userIn(line) : "";
        return about.isEmpty() || about.equals(strand.subject())
                ? strand
                : new Strand(Kind.NOTICES, strand.label(), about);
    }

    private void addAnswers(String position, String request, List<Answer> answers) {
        var strand = new Strand(Kind.REPLY, "reply", position);
        answers.forEach(answer -> add(strand, "`" + request + "` " + answer.label() + ": " + answer.text()));
    }

    private void addEffect(Effect effect) {
        if (effect instanceof Effect.Pushed pushed) {
            add(new Strand(Kind.MESSAGES, "to " + pushed.connection(), userIn(pushed.connection())), pushed.text());
        } else if (effect instanceof Effect.Audited audited) {
            add(new Strand(Kind.AUDIT, "audit", userIn(audited.line())), audited.line());
        } else if (effect instanceof Effect.SessionAdded added) {
            passing.add("to " + added.session().connection());
        } else if (effect instanceof Effect.SessionRemoved removed) {
            passing.add("to " + removed.session().connection());
        } else if (effect instanceof Effect.ConnectionLeaked) {
            add(new Strand(Kind.ROW, "db", ""), "a connection was left open");
        }
    }

    private void addSession(Session session) {
        add(
                new Strand(Kind.ONLINE, "online", session.userId()),
                session.connection() + " as " + session.userId() + ", version " + session.clientVersion() + ", seen "
                        + SandboxClock.format(session.lastSeen()));
    }

    private void add(Strand strand, String line) {
        strands.computeIfAbsent(strand, absent -> new ArrayList<>()).add(line);
    }

    /** The first sample user that the text names, or empty. */
    private static String userIn(String text) {
        Matcher words = WORD.matcher(String.valueOf(text));
        while (words.find()) {
            if (USERS.contains(words.group())) {
                return words.group();
            }
        }
        return "";
    }
}
