package loginkata.coach.exercise;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.coach.exercise.Shape.Method;

/** Feathers' ways to add to code that you dare not clean up yet. Each judges the shape, and leaves the names free. */
interface Technique {
    Technique ANY = (before, after) -> List.of();

    Technique SPROUT_METHOD = (before, after) -> List.of(
            noWorse(before, after),
            new Goal(
                    newMethods(before, after).anyMatch(method -> isTested(method.name(), after)),
                    "The new logic is a method of its own, and a test calls it"));

    Technique SPROUT_CLASS = (before, after) -> List.of(
            noWorse(before, after),
            new Goal(
                    after.classes().stream().anyMatch(name -> !before.classes().contains(name) && isTested(name, after))
                            && newMethods(before, after)
                                    .noneMatch(method -> before.classes().contains(method.owner())),
                    "The new logic is a class of its own, with a test; no old class gains a method"));

    Technique WRAP_METHOD = (before, after) -> List.of(
            noWorse(before, after),
            new Goal(
                    before.methods().stream().anyMatch(old -> isWrapped(old, before, after)),
                    "The old body is unchanged under a new name, and the old name calls it"));

    List<Goal> goals(Shape before, Shape after);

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

    private static boolean isTested(String name, Shape shape) {
        return shape.tests().stream().anyMatch(test -> test.matches("(?s).*@\\w*Test.*") && mentions(test, name));
    }

    private static boolean mentions(String code, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                .matcher(code)
                .find();
    }
}
