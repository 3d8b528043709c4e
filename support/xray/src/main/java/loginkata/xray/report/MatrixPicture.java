package loginkata.xray.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Member;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;

/** Methods down, fields across, and a mark for each use. Each cut of the plan is a block on the diagonal. */
final class MatrixPicture {
    private static final int CELL = 13;
    private static final double CHARACTER = 6.2;
    private static final int GAP = 6;

    private final Advice advice;
    private final Map<Member, String> colours = new HashMap<>();
    private final Axis rows;
    private final Axis columns;

    /** The members along one edge, and where each begins. */
    private record Axis(List<Member> members, Map<Member, Integer> starts, int margin) {
        static Axis of(List<Member> members, int margin) {
            Map<Member, Integer> starts = new HashMap<>();
            members.forEach(member -> starts.put(member, margin + CELL * starts.size()));
            return new Axis(members, starts, margin);
        }

        int start(Member member) {
            return starts.getOrDefault(member, margin);
        }

        int end() {
            return margin + CELL * members.size();
        }
    }

    MatrixPicture(Advice advice) {
        this.advice = advice;
        for (Cut cut : advice.plan().cuts()) {
            String colour = Colours.of(cut, advice);
            cut.members().forEach(member -> colours.put(member, colour));
        }
        List<Member> methods = byCut(Member::isMethod);
        List<Member> fields = byCut(Member::isField);
        rows = Axis.of(methods, roomFor(fields));
        columns = Axis.of(fields, roomFor(methods));
    }

    private List<Member> byCut(Predicate<Member> kind) {
        return advice.order().stream()
                .filter(kind)
                .sorted(Comparator.comparing(this::colourOf))
                .toList();
    }

    private static int roomFor(List<Member> labels) {
        int longest =
                labels.stream().mapToInt(label -> label.name().length()).max().orElse(0);
        return (int) (CHARACTER * longest) + 2 * GAP;
    }

    Markup svg() {
        if (columns.members().isEmpty()) {
            return Markup.of("<p>The class has no fields.</p>");
        }
        List<Markup> parts = new ArrayList<>();
        parts.add(block(Colours.REST, rows.members(), columns.members()));
        advice.plan().cuts().forEach(cut -> parts.add(block(Colours.of(cut, advice))));
        rows.members().forEach(method -> parts.add(rowLabel(method)));
        columns.members().forEach(field -> parts.add(columnLabel(field)));
        advice.model().declarations().stream()
                .filter(declaration -> declaration.member().isMethod())
                .forEach(method -> parts.add(marks(method)));
        return Markup.of(
                "<svg class=\"matrix\" role=\"img\" aria-label=\"Methods by fields\" width=\"%s\" height=\"%s\">%s</svg>",
                columns.end() + 1, rows.end() + 1, parts.stream().collect(Markup.joining()));
    }

    private Markup block(String colour) {
        Predicate<Member> inBlock = member -> colourOf(member).equals(colour);
        List<Member> methods = rows.members().stream().filter(inBlock).toList();
        List<Member> fields = columns.members().stream().filter(inBlock).toList();
        return methods.isEmpty() || fields.isEmpty() ? Markup.NONE : block(colour, methods, fields);
    }

    private Markup block(String colour, List<Member> methods, List<Member> fields) {
        return Markup.of(
                "<rect class=\"box %s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
                colour,
                columns.start(fields.get(0)),
                rows.start(methods.get(0)),
                CELL * fields.size(),
                CELL * methods.size());
    }

    private Markup rowLabel(Member method) {
        return Markup.of(
                "<text class=\"%s\" x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
                colourOf(method), columns.margin() - GAP, rows.start(method) + CELL / 2, method.name());
    }

    private Markup columnLabel(Member field) {
        return Markup.of(
                "<text class=\"%s\" transform=\"translate(%s %s) rotate(-90)\">%s</text>",
                colourOf(field), columns.start(field) + CELL / 2, rows.margin() - GAP, field.name());
    }

    private Markup marks(Declaration declaration) {
        Member method = declaration.member();
        return declaration.uses().stream()
                .filter(Member::isField)
                .map(field -> Markup.of(
                        "<rect class=\"mark %s\" x=\"%s\" y=\"%s\"><title>%s uses %s</title></rect>",
                        colourOf(method),
                        columns.start(field) + 2,
                        rows.start(method) + 2,
                        method.name(),
                        field.name()))
                .collect(Markup.joining());
    }

    private String colourOf(Member member) {
        return colours.getOrDefault(member, Colours.REST);
    }
}
