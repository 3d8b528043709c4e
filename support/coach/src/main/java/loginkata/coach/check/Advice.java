package loginkata.coach.check;

import java.util.Map;
import java.util.Objects;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation.Kind;

/**
 * What the coach says about a milestone. It names moves and the legacy code's members, never a class of our solution.
 *
 * @param move the goal as one thing to do
 * @param question the first hint
 * @param technique the second hint
 */
public record Advice(String move, String question, String technique) {
    private static final Advice MOVE_OUT = new Advice(
            "No tie is left. Extract Class: move the code out.",
            "Nothing holds this code back any more. What would you call a class that does only this?",
            "Extract Class. Make the new class, move the methods into it together with the fields that only they use,"
                    + " and call it from where they were. Its interface is the move after that.");

    private static final Advice EXTRACT_INTERFACE = new Advice(
            "Extract Interface: the class that runs the login should hold only an interface with the methods that it"
                    + " calls.",
            "The code has moved. Could a test now put a stand-in in its place?",
            "Extract Interface from the new class, and declare the field that holds it with the interface's type. Make"
                    + " static methods instance methods first. The call to `new` may stay where it is. Or leave the"
                    + " class concrete, and put all the SQL that it reaches behind interfaces.");

    private static final Advice DROP_THE_SINGLETON = new Advice(
            "Replace the singleton: let ShopApplication make the object, and pass it to each caller.",
            "How would a test give one caller an object of its own, while all callers fetch it from a static field?",
            "Parameterize Constructor, for one caller at a time: keep the object in a final field, and let"
                    + " ShopApplication pass it in. When nobody reads the static field any more, delete it.");

    private static final Advice SPLIT_AGAIN = new Advice(
            "Split the class that has grown into a new god class.",
            "For how many different reasons would this class have to change?",
            "Wrapping the calls to the platform leaves the decisions behind. Move each `if` to the part that it"
                    + " is about, with Extract Class and Move Function, until this class decides for one part only.");

    private static final Map<String, Advice> BY_MILESTONE = Map.of(
            "decrypt",
            new Advice(
                    "Cut decryption's ties, one at a time, so that it can move out.",
                    "If decryptHashedString stood in a class of its own, what would it have to be told, and what"
                            + " would it have to tell its caller besides the text?",
                    "Cut the ties first, and move last. Replace each field that decryption only reads with a"
                            + " parameter. Where it reports through a field, return a result or throw an exception"
                            + " that carries the code. Then Extract Class and Extract Interface; LoginManager may call"
                            + " `new` itself for now. The two formats look alike and are not: merge them later."),
            "validate",
            new Advice(
                    "Cut validation's ties, one at a time, so that it can move out.",
                    "Besides its answer, what does validation hand over to the later steps, and how?",
                    "Let loadUser return a record of the row instead of filling fields, and pass that record to"
                            + " whoever read them, one field at a time. Let validation return what it found: the"
                            + " account, or the reason to refuse. What it does to sessions can stay with its caller, or"
                            + " go through an interface. Then Extract Class and Extract Interface."),
            "presence",
            new Advice(
                    "Cut the ties of the code that keeps the online list, so that it can move out.",
                    "Who else needs to push a message or to notify friends? Can those two jobs be parted at all?",
                    "Methods that call each other move together. Extract the pushing of messages as a class first,"
                            + " since the greeting needs it too. Pass in the connection, the version, the time and the"
                            + " device limit, and return the number evicted. Then move login, logout, heartbeat, kick"
                            + " and the sweep, and Extract Interface."),
            "client-data",
            new Advice(
                    "Cut the ties of the greeting and the offer, so that they can move out.",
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
        if (lacksOnlyAnInterface(milestone)) {
            return EXTRACT_INTERFACE;
        }
        return onlyHas(Kind.SINGLETON, milestone)
                ? DROP_THE_SINGLETON
                : Objects.requireNonNull(BY_MILESTONE.get(milestone.id()), milestone.id());
    }

    /** There must be a milestone ahead. */
    public static Advice onTheNextOf(Structure structure) {
        if (structure.newGodClass().isPresent()) {
            return SPLIT_AGAIN;
        }
        return structure.ties().filter(ties -> ties.left().isEmpty()).isPresent()
                ? MOVE_OUT
                : on(structure.nextMilestone().orElseThrow());
    }

    public static boolean lacksOnlyAnInterface(Verdict milestone) {
        return onlyHas(Kind.NO_INTERFACE, milestone);
    }

    private static boolean onlyHas(Kind kind, Verdict milestone) {
        return milestone.violations().stream().allMatch(found -> found.kind() == kind);
    }
}
