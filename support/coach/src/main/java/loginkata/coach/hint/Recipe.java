package loginkata.coach.hint;

import java.util.List;
import loginkata.net.rules.Ties;
import loginkata.net.rules.Ties.Tie;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import loginkata.xray.split.Prose;

/** The next move in the learner's own names, as small edits. */
record Recipe(String aim, List<String> edits) {
    static Recipe on(Ties ties) {
        if (!ties.left().isEmpty()) {
            return toCut(ties.left().get(0), ties.className());
        }
        return new Recipe(
                "move them out",
                List.of(
                        "Make an empty class, and give " + ties.className() + " a final field that holds one.",
                        "Copy " + Prose.some(ties.leaving()) + " into it, with the constants that they use.",
                        "Let each original that others call do nothing but call its copy.",
                        "Delete the originals that nobody calls any more."));
    }

    private static Recipe toCut(Tie tie, String className) {
        String name = "`" + tie.name() + "`";
        String first = tie.inside().get(0);
        String inside = Prose.some(tie.inside());
        return new Recipe(
                "cut the tie to " + name,
                switch (tie.kind()) {
                    case READ_FIELD ->
                        List.of(
                                "Give " + first + " a parameter named " + name
                                        + ". It hides the field, so the body stays as it is.",
                                "Pass " + name + " at each call of " + first + ".",
                                "Do the same for each method that this hint names next. Leave the field in place.");
                    case SET_FIELD ->
                        List.of(
                                "Find where " + name + " is set in " + inside + ". If the value is needed only there,"
                                        + " make it a local variable, and you are done.",
                                "If others need it, also hand it back: in the result, or in an exception if it tells"
                                        + " of a failure.",
                                "Let the caller take it from there. The caller may set " + name + " itself.",
                                "Delete the old assignment.");
                    case CALL_METHOD ->
                        List.of(
                                "A method that both sides need moves to a third class first. If " + name
                                        + " is one line, copy it instead, and you are done.",
                                "Give " + name + " a parameter for each variable of " + className + " that it reads.",
                                "Move it to a new class, together with the methods that it calls.",
                                "Let " + inside + " call it there.");
                });
    }

    static Recipe on(Verdict milestone) {
        Violation first = milestone.violations().get(0);
        String member = first.member();
        return new Recipe(
                "mend " + member,
                switch (first.kind()) {
                    case NO_INTERFACE ->
                        List.of(
                                "Declare an interface with the methods that " + member + " calls on the new class.",
                                "Let the new class implement it.",
                                "Change the type of the field that " + member + " uses to the interface.");
                    case SINGLETON ->
                        List.of(
                                "Give one class that fetches the singleton a constructor parameter for it.",
                                "Let ShopApplication fetch the singleton and pass it in. Repeat for each such class.",
                                "Let ShopApplication call `new` instead, and delete " + member + ".");
                    case NEW_GOD_CLASS, NOT_EXTRACTED ->
                        List.of(
                                "Choose one part of the login, and find what " + member + " does for it.",
                                "Move that to a class of its own, with the fields that only it uses.",
                                "Put an interface in front of the new class.");
                    case OTHER -> edits(milestone.id(), member);
                });
    }

    private static List<String> edits(String milestone, String member) {
        return switch (milestone) {
            case "no-scratch" ->
                List.of(
                        "Let the method that sets " + member + " also return the value.",
                        "Give one method that reads it a parameter instead, and pass the value. Repeat for each reader.",
                        "When nobody reads " + member + ", delete it.");
            case "no-cycles" ->
                List.of(
                        "See what " + member + " needs from the other class.",
                        "Copy that to the class that needs it, or to a third class, and use the copy.",
                        "Point the other users at the copy too, and delete the original.");
            case "facade" ->
                List.of(
                        "Decide to which part " + member + " belongs. That is usually the class whose data it uses.",
                        "Copy it there. Pass in whatever else it needs.",
                        "Replace the original with a call to the copy.");
            default ->
                List.of(
                        "Declare an interface with only the methods that the class of " + member + " calls.",
                        "Let the god class implement it.",
                        "Let the caller hold the interface, and delete the caller's name from allowed-callers.txt.");
        };
    }
}
