package loginkata.coach.check;

import java.util.Map;
import java.util.Objects;
import loginkata.net.rules.Verdict;

/**
 * What the coach says about a milestone. It names moves and the legacy code's members, never a class of our solution.
 *
 * @param move the goal as one thing to do
 * @param question the first hint
 * @param technique the second hint
 */
public record Advice(String move, String question, String technique) {
    private static final String EXTRACT_INTERFACE = "Extract Interface: the class that runs the login should hold only"
            + " an interface with the methods that it calls.";

    private static final Map<String, Advice> BY_MILESTONE = Map.of(
            "decrypt",
            new Advice(
                    "Cut decryption's ties to the fields, one at a time. Then move it out, behind an interface.",
                    "If decryptHashedString stood in a class of its own, what would it have to be told, and what"
                            + " would it have to tell its caller besides the text?",
                    "Cut the ties first, and move last. Replace each field that decryption only reads with a"
                            + " parameter. Where it reports through a field, return a result or throw an exception"
                            + " that carries the code. Then Extract Class and Extract Interface; LoginManager may call"
                            + " `new` itself for now. The two formats look alike and are not: merge them later."),
            "validate",
            new Advice(
                    "Move the checking of passwords and accounts into a class of its own, behind an interface.",
                    "loadUser returns a boolean. What else does it hand over, and to whom?",
                    "Let loadUser return a record of the row instead of filling fields, and pass that record to"
                            + " whoever read them, one field at a time. Let validation return what it found: the"
                            + " account, or the reason to refuse. What it does to sessions can stay with its caller, or"
                            + " go through an interface. Then Extract Class and Extract Interface."),
            "presence",
            new Advice(
                    "Move the keeping of the online list into a class of its own, behind an interface.",
                    "push calls notifyFriends, and notifyFriends calls push. Who else needs them, and can they be"
                            + " parted at all?",
                    "Methods that call each other move together. Extract the pushing of messages as a class first,"
                            + " since the greeting needs it too. Pass in the connection, the version, the time and the"
                            + " device limit, and return the number evicted. Then move login, logout, heartbeat, kick"
                            + " and the sweep, and Extract Interface."),
            "client-data",
            new Advice(
                    "Move the greeting and the offer into classes of their own, behind an interface.",
                    "Would sendOneTimeOffer still work if the greeting had not been sent first?",
                    "Split Phase: first look up what is known about the customer and return it as a value, then"
                            + " hand that value to the greeting and to the offer. Keep the lookups and the readings"
                            + " of the clock in their order. Give the offer cache a class, since marketing needs it"
                            + " too. Then Extract Class and Extract Interface."),
            "no-scratch",
            new Advice(
                    "Turn each field that carries a request's data into a parameter or a result.",
                    "If two users logged in at the same moment with no lock, which fields would get mixed up?",
                    "Take one field at a time. Add a parameter to each method that reads it, return the value from"
                            + " the method that writes it, then delete the field. Where several travel together,"
                            + " Introduce Parameter Object. Read the clock just where it was read before. Keep the"
                            + " lock, or one for each user: it guards the database too, and no scenario can see it go."),
            "no-cycles",
            new Advice(
                    "Make the dependencies run one way, away from the god class.",
                    "What does the smaller class really need from the one that it points back to?",
                    "Move Function or Move Field: put the thing needed, a constant or a helper, into the class that"
                            + " needs it or into a third. Where a part calls back to report something, return a value"
                            + " instead. A callback that leads back to the god class only hides the cycle."),
            "facade",
            new Advice(
                    "Move every decision out of the god class, until it only delegates.",
                    "Each `if`, loop and `catch` that is left belongs to some part. To which one?",
                    "Move Function, for one method at a time, and leave a line that delegates. Give the order of a"
                            + " login's steps a small class of its own that knows only the interfaces. Replace the"
                            + " singleton with a constructor that takes the parts, called from ShopApplication."),
            "callers",
            new Advice(
                    "Give each caller the handler that it needs, or an interface with only the methods that it uses.",
                    "Which methods does the sweeper call? Which does marketing? Does either need to know of the rest?",
                    "Extract Interface for one caller at a time, with just the methods that it calls, and"
                            + " Parameterize Constructor so that ShopApplication passes it in. Move the constants that"
                            + " callers read to a type of their own."));

    public static Advice on(Verdict milestone) {
        Advice advice = Objects.requireNonNull(BY_MILESTONE.get(milestone.id()), milestone.id());
        return lacksOnlyAnInterface(milestone)
                ? new Advice(
                        EXTRACT_INTERFACE,
                        "The code has moved. Could a test now put a stand-in in its place?",
                        "Extract Interface from the new class, and declare the field that holds it with the"
                                + " interface's type. Make static methods instance methods first. The call to `new`"
                                + " may stay where it is. Or leave the class concrete, and put all the SQL that it"
                                + " reaches behind interfaces.")
                : advice;
    }

    public static boolean lacksOnlyAnInterface(Verdict milestone) {
        return milestone.violations().stream().allMatch(found -> found.problem().endsWith("no interface between"));
    }
}
