package loginkata.coach.mikado;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import loginkata.coach.mikado.Line.Kind;

/** How an author writes goals, which tells the goals from the prose. Lines are given by their place in the list. */
sealed interface Style {
    static Style of(List<Line> lines) {
        return lines.stream().anyMatch(line -> line.kind() == Kind.BOX) ? new Checklist(lines) : new Plain(lines);
    }

    /** Such a line is an item. {@code nested} says that it is indented below another one. */
    boolean isItem(int at, boolean nested);

    /** Such a line is no item, but its author may have meant one. */
    boolean looksLikeItem(int at);

    /** Whether indented text right below an item is more of its label. */
    boolean wrapsLabels();

    /** The place of the line that is indented right below this one, or -1. */
    private static int childOf(List<Line> lines, int at) {
        int next = at + 1;
        while (next < lines.size() && lines.get(next).kind() == Kind.ASIDE) {
            next++;
        }
        boolean deeper = next < lines.size()
                && lines.get(next).isContent()
                && lines.get(next).indent() > lines.get(at).indent();
        return deeper ? next : -1;
    }

    /** Markdown, where prose is usual and the graph is in the lists that have a box. */
    final class Checklist implements Style {
        private final List<Line> lines;
        private final BitSet inListWithBox = new BitSet();

        Checklist(List<Line> lines) {
            this.lines = lines;
            int start = 0;
            boolean hasBox = false;
            for (int at = 0; at <= lines.size(); at++) {
                if (at == lines.size() || endsList(lines.get(at), lines.get(start))) {
                    inListWithBox.set(start, at, hasBox);
                    start = at + 1;
                    hasBox = false;
                } else {
                    hasBox |= lines.get(at).kind() == Kind.BOX;
                }
            }
        }

        private static boolean endsList(Line line, Line first) {
            return (line.kind() == Kind.TEXT || !line.isContent()) && line.indent() <= first.indent();
        }

        @Override
        public boolean isItem(int at, boolean nested) {
            Line line = lines.get(at);
            return switch (line.kind()) {
                case BOX -> true;
                case BULLET -> nested || inListWithBox.get(at);
                case MARK, SIGN -> nested || line.mark().equals("_") || childOf(lines, at) >= 0;
                default -> !line.endsLikeProse() && headsList(at);
            };
        }

        /** Many people indent a whole list by one space. */
        private boolean headsList(int at) {
            int child = childOf(lines, at);
            return child >= 0
                    && lines.get(child).kind() != Kind.TEXT
                    && lines.get(child).indent() > lines.get(at).indent() + 1
                    && (inListWithBox.get(child) || lines.get(child).isMarked());
        }

        @Override
        public boolean looksLikeItem(int at) {
            Line line = lines.get(at);
            boolean rightBelowAnItem = at > 0
                    && lines.get(at - 1).kind() == Kind.BOX
                    && lines.get(at - 1).number() == line.number() - 1;
            return line.kind() != Kind.TEXT
                    || (rightBelowAnItem && !line.endsLikeProse())
                    || (line.text().startsWith(">") && line.text().contains("[ ]"));
        }

        @Override
        public boolean wrapsLabels() {
            return true;
        }
    }

    /** An outline, where prose is rare. Its goals may have any mark, or none. */
    final class Plain implements Style {
        private final List<Line> lines;
        private final boolean hasMarks;
        private final boolean hasBareGoals;

        Plain(List<Line> lines) {
            this.lines = lines;
            this.hasMarks = lines.stream().anyMatch(Line::isMarked);
            this.hasBareGoals = IntStream.range(0, lines.size())
                    .anyMatch(at -> lines.get(at).kind() == Kind.TEXT && isBareGoal(at));
        }

        @Override
        public boolean isItem(int at, boolean nested) {
            Line line = lines.get(at);
            if (line.kind() != Kind.TEXT || isBareGoal(at)) {
                return true;
            }
            boolean isNote = hasMarks && line.endsLikeProse();
            return nested ? !isNote || lines.get(at - 1).number() == line.number() - 1 : hasBareGoals && !isNote;
        }

        private boolean isBareGoal(int at) {
            int child = childOf(lines, at);
            return child >= 0
                    && (!lines.get(at).endsLikeProse()
                            || (!hasMarks && lines.get(child).kind() == Kind.TEXT));
        }

        @Override
        public boolean looksLikeItem(int at) {
            return !lines.get(at).endsLikeProse();
        }

        @Override
        public boolean wrapsLabels() {
            return false;
        }
    }
}
