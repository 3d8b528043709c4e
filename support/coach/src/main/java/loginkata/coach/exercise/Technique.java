package loginkata.coach.exercise;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.coach.exercise.Shape.Method;

/** Feathers' ways to add to code that you dare not clean up yet. Each judges the shape, and leaves the names free. */
enum Technique {
    ANY,
    SPROUT_METHOD,
    SPROUT_CLASS,
    WRAP_METHOD;

    private static final String WRAPPED = "updateOnlineUserService";

    List<Goal> goals(Shape before, Shape after) {
        List<Method> added = newMethods(before, after).toList();
        return switch (this) {
            case ANY -> List.of();
            case SPROUT_METHOD ->
                List.of(noWorse(before, after), new Goal(!added.isEmpty(), "The new logic is a method of its own"));
            case SPROUT_CLASS ->
                List.of(
                        noWorse(before, after),
                        new Goal(
                                !added.isEmpty()
                                        && added.stream().map(Method::owner).noneMatch(before.classes()::contains),
                                "The new logic is a class of its own; no old class gains a method"));
            case WRAP_METHOD ->
                List.of(
                        noWorse(before, after),
                        new Goal(
                                before.methods().stream()
                                        .anyMatch(old -> old.name().equals(WRAPPED) && isWrapped(old, before, after)),
                                "The old body of " + WRAPPED + " is unchanged under a new name, and the old name"
                                        + " calls it"));
        };
    }

    boolean asksForATest() {
        return this == SPROUT_METHOD || this == SPROUT_CLASS;
    }

    /** The new methods that decide something. A line that only passes on the old class's fields needs no test. */
    static List<Method> newLogic(Shape before, Shape after) {
        List<Method> added = newMethods(before, after).filter(Method::hasCode).toList();
        List<Method> deciding =
                added.stream().filter(method -> method.decisions() > 0).toList();
        return deciding.isEmpty() ? added : deciding;
    }

    private static Goal noWorse(Shape before, Shape after) {
        String goal = "No old method gains a decision, and no old class a field that is not final";
        Stream<String> decisions = before.methods().stream()
                .map(Method::fullName)
                .filter(name -> after.decisionsIn(name) > before.decisionsIn(name))
                .map(name ->
                        name + " has more: " + before.decisionsIn(name) + " before, now " + after.decisionsIn(name));
        Stream<String> fields = after.variables().stream()
                .filter(field -> !before.variables().contains(field))
                .filter(field -> before.classes().contains(field.substring(0, field.indexOf('.'))))
                .sorted()
                .map(field -> field + " is new");
        return Stream.concat(decisions, fields)
                .findFirst()
                .map(worse -> new Goal(false, goal + "\n" + worse))
                .orElse(new Goal(true, goal));
    }

    private static Stream<Method> newMethods(Shape before, Shape after) {
        return after.methods().stream().filter(method -> !before.has(method.fullName()));
    }

    private static boolean isWrapped(Method old, Shape before, Shape after) {
        return newMethods(before, after)
                .filter(renamed -> renamed.body().equals(old.body()))
                .anyMatch(renamed -> after.methods().stream()
                        .anyMatch(wrapper ->
                                wrapper.fullName().equals(old.fullName()) && mentions(wrapper.body(), renamed.name())));
    }

    private static boolean mentions(String code, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                .matcher(code)
                .find();
    }
}
