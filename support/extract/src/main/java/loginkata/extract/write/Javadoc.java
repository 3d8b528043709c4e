package loginkata.extract.write;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.extract.cut.Cut;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Source;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens.Token;

/** Keeps the links in comments pointing at what they meant. */
final class Javadoc {
    private static final Pattern LINK =
            Pattern.compile("@(?:link|linkplain|value|see|throws)[\\s*]+([\\w.]*)(?:#(\\w+))?");

    private Javadoc() {}

    /** In moved comments, links to what has stayed. */
    static void leadBack(Span moved, Cut cut, Edits edits) {
        Owner owner = cut.owner();
        links(owner.unit().source(), moved, (link, offset) -> {
            String name =
                    link.group(1).isEmpty() ? link.group(2) : link.group(1).split("\\.", -1)[0];
            List<Member> named = owner.members().stream()
                    .filter(member -> member.simpleName().equals(name))
                    .toList();
            boolean moves = !named.isEmpty() && cut.move().members().containsAll(named);
            if (name != null
                    && !moves
                    && (link.group(1).isEmpty() || named.stream().anyMatch(Member::isType))) {
                edits.insert(offset, owner.name() + (link.group(1).isEmpty() ? "" : "."));
            }
        });
    }

    /** In comments that stay, links to what is no longer in the old class. */
    static void follow(Unit unit, Cut cut, String newClass, Edits edits) {
        Owner owner = cut.owner();
        boolean home = unit.equals(owner.unit());
        links(unit.source(), unit.source().all(), (link, offset) -> {
            String type = link.group(1);
            boolean ofOwner = type.isEmpty() ? home : ("." + owner.type().getQualifiedName()).endsWith("." + type);
            if (ofOwner && link.group(2) != null && isGone(link.group(2), cut)) {
                edits.replace(new Span(offset, offset + type.length()), newClass);
            } else if (home && !type.isEmpty() && isGone(type, cut)) {
                edits.insert(offset, newClass + ".");
            }
        });
    }

    static boolean isGone(String name, Cut cut) {
        List<Member> named = cut.owner().members().stream()
                .filter(member -> member.simpleName().equals(name))
                .toList();
        return !named.isEmpty()
                && cut.move().members().containsAll(named)
                && named.stream().noneMatch(cut.routes()::leavesStandIn);
    }

    private static void links(Source source, Span part, BiConsumer<Matcher, Integer> found) {
        source.tokens().in(part).filter(Token::isJavadoc).forEach(comment -> {
            Matcher link = LINK.matcher(comment.text());
            while (link.find()) {
                found.accept(link, comment.span().start() + link.start(1));
            }
        });
    }
}
