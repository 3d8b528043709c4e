package loginkata.extract;

/** Which members are to move. */
public sealed interface Selection {
    /** Names or signatures, with commas between them. */
    record Members(String list) implements Selection {}

    /** One of the X-ray's suggestions, counted from 1. */
    record Suggestion(int number) implements Selection {}

    /** All the cuts of the X-ray's plan, one after another. */
    record Plan() implements Selection {}
}
