package loginkata.coach.hint;

/** A hint that was given. {@link Hints#words} says how it reads on the code of the moment, while it still holds. */
public record Hint(String topic, int level) {}
