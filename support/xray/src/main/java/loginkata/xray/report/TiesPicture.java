package loginkata.xray.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import loginkata.xray.model.Member;
import loginkata.xray.model.Use;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;
import loginkata.xray.split.Prose;

/** The classes that the plan would leave, in a ring, with an arrow wherever one uses another. */
final class TiesPicture {
    private static final int WIDTH = 560;
    private static final int BOX_WIDTH = 170;
    private static final int BOX_HEIGHT = 46;
    private static final int RADIUS_ACROSS = 215;
    private static final int RADIUS_DOWN = 160;
    private static final int LETTERS_THAT_FIT = 20;

    /** Keeps the arrows of the two directions apart. */
    private static final int LANE = 11;

    private record Box(String name, String colour, Set<Member> members, Point centre) {}

    private record Point(double x, double y) {
        Point plus(double times, Point step) {
            return new Point(x + times * step.x, y + times * step.y);
        }

        Point directionTo(Point other) {
            double distance = Math.hypot(other.x - x, other.y - y);
            return new Point((other.x - x) / distance, (other.y - y) / distance);
        }

        @Override
        public String toString() {
            return Math.round(x) + " " + Math.round(y);
        }
    }

    private final List<Box> boxes = new ArrayList<>();
    private final List<Use> ties;

    TiesPicture(Advice advice) {
        ties = advice.model().ties();
        List<Cut> cuts = advice.plan().cuts();
        Set<Member> rest = new HashSet<>(advice.model().members());
        cuts.forEach(cut -> cut.members().forEach(rest::remove));
        boxes.add(new Box(advice.metrics().simpleName(), Colours.REST, rest, place(0, cuts.size() + 1)));
        for (Cut cut : cuts) {
            Point centre = place(boxes.size(), cuts.size() + 1);
            boxes.add(new Box(cut.name(), Colours.of(cut, advice), Set.copyOf(cut.members()), centre));
        }
    }

    private static Point place(int index, int count) {
        double angle = 2 * Math.PI * index / count;
        double across = RADIUS_ACROSS * Math.sin(angle);
        double limit = (WIDTH - BOX_WIDTH) / 2.0 - 1;
        return new Point(
                WIDTH / 2.0 + Math.max(-limit, Math.min(limit, across)),
                BOX_HEIGHT / 2.0 + 1 + RADIUS_DOWN * (1 - Math.cos(angle)));
    }

    Markup svg() {
        List<Markup> parts = new ArrayList<>();
        for (Box from : boxes) {
            boxes.stream().filter(to -> !to.equals(from)).forEach(to -> parts.add(arrow(from, to)));
        }
        boxes.forEach(box -> parts.add(box(box)));
        double lowest =
                boxes.stream().mapToDouble(box -> box.centre().y()).max().orElseThrow();
        return Markup.of(
                "<svg class=\"ties\" role=\"img\" aria-label=\"Classes and their ties\" viewBox=\"0 0 %s %s\">%s</svg>",
                WIDTH, Math.round(lowest) + BOX_HEIGHT / 2 + 1, parts.stream().collect(Markup.joining()));
    }

    private static Markup box(Box box) {
        return Markup.of(
                """
                <g class="%s" transform="translate(%s)"><rect class="box" x="%s" y="%s" width="%s" height="%s" rx="6"/>
                <text class="name" y="-8" font-size="%s">%s</text><text y="11">%s</text></g>""",
                box.colour(),
                box.centre(),
                -BOX_WIDTH / 2,
                -BOX_HEIGHT / 2,
                BOX_WIDTH,
                BOX_HEIGHT,
                13 * LETTERS_THAT_FIT / Math.max(LETTERS_THAT_FIT, box.name().length()),
                box.name(),
                Prose.count(box.members().size(), "member"));
    }

    private Markup arrow(Box from, Box to) {
        List<Use> uses = ties.stream()
                .filter(use ->
                        from.members().contains(use.user()) && to.members().contains(use.used()))
                .toList();
        if (uses.isEmpty()) {
            return Markup.NONE;
        }
        Point along = from.centre().directionTo(to.centre());
        var aside = new Point(-along.y(), along.x());
        Point tail = leaving(from, aside, along);
        Point tip = leaving(to, aside, new Point(-along.x(), -along.y()));
        Point neck = tip.plus(-10, along);
        return Markup.of(
                """
                <g class="arrow %s"><title>%s uses %s</title>
                <path d="M%sL%s" stroke-width="%s"/><path d="M%sL%sL%sz"/><text transform="translate(%s)">%s</text></g>""",
                from.colour(),
                from.name(),
                Wording.some(uses.stream().map(Use::used).toList()),
                tail,
                neck,
                Wording.decimal(1 + Math.log(uses.size()) * 0.7),
                tip,
                neck.plus(4, aside),
                neck.plus(-4, aside),
                tail.plus(24, along),
                uses.size());
    }

    /** Where a lane, beside the line between two centres, crosses the edge of a box. */
    private static Point leaving(Box box, Point aside, Point direction) {
        var start = new Point(LANE * aside.x(), LANE * aside.y());
        double toSide = (BOX_WIDTH / 2.0 - Math.signum(direction.x()) * start.x()) / Math.abs(direction.x());
        double toTop = (BOX_HEIGHT / 2.0 - Math.signum(direction.y()) * start.y()) / Math.abs(direction.y());
        return box.centre().plus(1, start).plus(Math.min(toSide, toTop) + 2, direction);
    }
}
