package loginkata.coach.strength;

/**
 * One change that PIT made, and what came of it.
 *
 * @param code the line as it stands in the source
 * @param change in PIT's words
 * @param status in PIT's words, such as {@code KILLED}
 */
record Mutant(String file, String code, String change, String status) {
    /** PIT also counts a time-out or a crash of its JVM, but a busy machine can cause those. */
    boolean killed() {
        return status.equals("KILLED");
    }

    /** As the list of survivors names it: by its code, since line numbers move. */
    String name() {
        return file + ": " + code + "\n" + change;
    }
}
