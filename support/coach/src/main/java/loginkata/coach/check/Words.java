package loginkata.coach.check;

import java.util.List;
import loginkata.net.rules.Ties.Tie;

/** Phrases that the verdict, the hints and the watch share. */
public final class Words {
    private static final int MOST_NAMES = 4;

    private Words() {}

    /** Such as {@code a, b and c}, or {@code a, b, c and 5 more}. There must be at least one name. */
    public static String some(List<String> names) {
        int first = Math.min(names.size(), MOST_NAMES) - 1;
        String last = names.size() > MOST_NAMES ? (names.size() - first) + " more" : names.get(first);
        return first == 0 ? last : String.join(", ", names.subList(0, first)) + " and " + last;
    }

    /** Such as {@code field now, read in loadKey (LoginManager.java:196)}. */
    public static String of(Tie tie) {
        String use = switch (tie.kind()) {
            case READ_FIELD -> "field " + tie.name() + ", read in ";
            case SET_FIELD -> "field " + tie.name() + ", used in ";
            case CALL_METHOD -> "method " + tie.name() + ", called in ";
        };
        return use + some(tie.inside()) + " (" + tie.place() + ")";
    }
}
