package loginkata.net.rules;

import java.util.List;

/**
 * The members of a class that would leave together, and what holds them back.
 *
 * @param left the easiest to cut comes first
 */
public record Ties(String className, List<String> leaving, List<Tie> left) {
    /** What the leaving members do with one that stays. */
    public enum Kind {
        READ_FIELD,
        SET_FIELD,
        CALL_METHOD
    }

    /**
     * A variable or a method that stays, and that the leaving members use.
     *
     * @param inside its users that would leave
     * @param outside its users that would stay
     * @param place its first use inside, such as {@code LoginManager.java:172}
     */
    public record Tie(String name, Kind kind, List<String> inside, List<String> outside, String place) {
        /** Such as {@code field now, read in loadKey (LoginManager.java:196)}. */
        @Override
        public String toString() {
            String use = switch (kind) {
                case READ_FIELD -> "field " + name + ", read in ";
                case SET_FIELD -> "field " + name + ", used in ";
                case CALL_METHOD -> "method " + name + ", called in ";
            };
            return use + String.join(", ", inside) + " (" + place + ")";
        }
    }
}
