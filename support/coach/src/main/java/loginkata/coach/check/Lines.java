package loginkata.coach.check;

import java.util.List;
import java.util.function.UnaryOperator;

/** @deprecated kept for programs that use it. Use {@link loginkata.coach.Lines}. */
@Deprecated
public final class Lines {
    public static final int WIDTH = loginkata.coach.Lines.WIDTH;

    private Lines() {}

    public static List<String> wrapped(String label, String text, int width) {
        return loginkata.coach.Lines.wrapped(label, text, width);
    }

    public static List<String> quoted(List<String> lines, int most, UnaryOperator<String> paint) {
        return loginkata.coach.Lines.quoted(lines, most, paint);
    }

    public static String count(long number, String noun) {
        return loginkata.coach.Lines.count(number, noun);
    }
}
