package loginkata.coach.mikado;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a Mikado file, as far as it can be understood without its neighbours.
 *
 * @param margin the indentation as it was typed
 * @param indent the width of the margin in columns
 * @param text all that follows the margin
 * @param mark what stands in the box, or in front of the label
 */
record Line(int number, String margin, int indent, String text, Kind kind, String mark, String label) {
    private static final int TAB_WIDTH = 4;

    /** Spaces, and the branches of a tree that is drawn as the {@code tree} command would. */
    private static final Pattern MARGIN =
            Pattern.compile("(?:[\\h\\f\\u2500-\\u257F]|[|+`\\\\]-{2,}+>?+|\\|(?=\\h\\h|$))*+");

    private static final Pattern BULLET = Pattern.compile("(?s)(?:[-*+\u2022]|\\d++[.)])(?:\\h++|(?=\\[)|$)(.*)");
    private static final Pattern BOX = Pattern.compile("(?s)\\[\\h*+([^]]?)\\uFE0F?+\\h*+](?!\\()(.*)");
    private static final Pattern FOOTNOTE = Pattern.compile("\\[(?:\\d]|.][:\\[])");
    private static final Pattern MARK = Pattern.compile("(?s)([xXvV_])(?:\\h++|$)(.*)");
    private static final Pattern SIGN =
            Pattern.compile("(?s)([b-zO]|\\( \\)|(?![|>])[^\\p{L}\\p{N}\\h]{1,2})\\h++(.*)");
    private static final Pattern HEADING = Pattern.compile("#{2,6}\\h");
    private static final Pattern RULER = Pattern.compile("[-=*_ ]{3,}+");
    private static final Pattern SENTENCE_END = Pattern.compile("[.:!?|][*_)\"]{0,2}$");

    enum Kind {
        /** {@code - [ ] Goal} or {@code [x] Goal} */
        BOX,
        /** {@code _ Goal}, {@code x Goal} or {@code v Goal} */
        MARK,
        /** {@code - Goal} or {@code 1. Goal} */
        BULLET,
        /** Any other mark, as in {@code ? Goal}. */
        SIGN,
        TEXT,
        /** Starts a section, so nothing below it belongs to an item above it. */
        HEADING,
        /** A comment or a code block. It may stand between an item and its prerequisites. */
        ASIDE,
        BLANK
    }

    static Line of(int number, String row, boolean afterBlank) {
        Matcher start = MARGIN.matcher(row);
        String margin = start.lookingAt() ? start.group() : "";
        String text = row.substring(margin.length()).strip();
        return new Line(number, margin, widthOf(margin), text, Kind.TEXT, "", text).classified(afterBlank);
    }

    private Line classified(boolean afterBlank) {
        if (text.isEmpty()) {
            return as(Kind.BLANK);
        }
        if (text.startsWith("#")) {
            boolean heading =
                    indent == 0 && (afterBlank || HEADING.matcher(text).lookingAt());
            return as(heading ? Kind.HEADING : Kind.ASIDE);
        }
        if (text.startsWith("//") || text.startsWith("<!--")) {
            return as(Kind.ASIDE);
        }
        return RULER.matcher(text).matches() ? as(Kind.HEADING) : withMark();
    }

    private Line withMark() {
        Matcher bullet = BULLET.matcher(text);
        Matcher sign = SIGN.matcher(text);
        String rest = bullet.matches() ? bullet.group(1) : sign.matches() ? sign.group(2) : text;
        Matcher box = BOX.matcher(BOX.matcher(text).matches() ? text : rest);
        Matcher mark = MARK.matcher(text);
        if (mark.matches()) {
            return as(Kind.MARK, mark.group(1), mark.group(2));
        }
        if (box.matches() && !FOOTNOTE.matcher(text).lookingAt()) {
            return as(Kind.BOX, box.group(1), box.group(2));
        }
        if (bullet.matches()) {
            return as(Kind.BULLET, "", rest);
        }
        return sign.matches() ? as(Kind.SIGN, sign.group(1), rest) : this;
    }

    /** {@code - x Goal} is done, in a file that has no boxes to say so. */
    Line withMarkAfterBullet() {
        Matcher inner = MARK.matcher(label);
        return kind == Kind.BULLET && inner.matches() ? as(Kind.MARK, inner.group(1), inner.group(2)) : this;
    }

    /** The item that this comment hides, if it is one that has been commented out. */
    Optional<Line> hiddenItem() {
        Line uncommented = of(number, margin + text.replaceFirst("^(?:#++|//) ?", ""), false);
        return Optional.of(uncommented).filter(Line::isMarked);
    }

    Line as(Kind other) {
        return as(other, mark, label);
    }

    private Line as(Kind other, String otherMark, String otherLabel) {
        return new Line(number, margin, indent, text, other, otherMark, otherLabel);
    }

    boolean done() {
        return mark.equalsIgnoreCase("x") || mark.equalsIgnoreCase("v");
    }

    /** Whether this line alone shows that the file holds a graph. */
    boolean isMarked() {
        return kind == Kind.BOX || kind == Kind.MARK;
    }

    boolean isContent() {
        return kind != Kind.HEADING && kind != Kind.ASIDE && kind != Kind.BLANK;
    }

    /** Such as a sentence, a title with a colon, or a row of a table. */
    boolean endsLikeProse() {
        return SENTENCE_END.matcher(text).find();
    }

    private static int widthOf(String margin) {
        int width = 0;
        for (int i = 0; i < margin.length(); i++) {
            width += margin.charAt(i) == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
        }
        return width;
    }
}
