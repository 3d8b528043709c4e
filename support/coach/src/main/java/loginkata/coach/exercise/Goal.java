package loginkata.coach.exercise;

/**
 * One thing that an exercise asks for.
 *
 * @param text a sentence; while the goal is not met, further lines may say what is missing
 */
public record Goal(boolean met, String text) {}
