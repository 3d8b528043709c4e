package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import loginkata.extract.text.Lines;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens;
import loginkata.extract.text.Tokens.Kind;
import loginkata.extract.text.Tokens.Token;

/** Lists the members of a class, and decides which comments belong to each. */
final class MemberReader {
    private final Program program;
    private final TreePath type;
    private final Unit unit;
    private final Tokens tokens;
    private final Lines lines;

    MemberReader(Program program, TreePath type) {
        this.program = program;
        this.type = type;
        this.unit = program.unit(type);
        this.tokens = unit.source().tokens();
        this.lines = unit.source().lines();
    }

    List<Member> members() {
        List<? extends Tree> trees = ((ClassTree) type.getLeaf())
                .getMembers().stream().filter(unit::isWritten).toList();
        List<Member> members = new ArrayList<>();
        int previousEnd = unit.span(type.getLeaf()).start();
        int gapStart = previousEnd;
        for (Tree tree : trees) {
            Span span = unit.span(tree);
            boolean follows = span.start() < previousEnd;
            gapStart = follows ? gapStart : previousEnd;
            var path = new TreePath(type, tree);
            Optional<Element> element = program.element(path).filter(Symbols::isMember);
            Optional<Span> name = follows && element.isPresent()
                    ? tokens.find(element.get().getSimpleName(), previousEnd)
                    : unit.name(tree);
            if (element.isPresent() && name.isPresent()) {
                var own = new Span(follows ? name.get().start() : span.start(), span.end());
                var extent = new Span(firstComment(gapStart, span.start()), lastComment(endOfDeclaration(trees, span)));
                members.add(new Member(element.get(), path, name.get(), own, extent));
            }
            previousEnd = span.end();
        }
        return members;
    }

    private int endOfDeclaration(List<? extends Tree> trees, Span first) {
        return trees.stream()
                .map(unit::span)
                .filter(span -> span.start() == first.start())
                .mapToInt(Span::end)
                .max()
                .orElse(first.end());
    }

    /** A comment belongs to the member below it, unless a blank line parts them or it is only a ruler. */
    int firstComment(int from, int declaration) {
        List<Token> gap = tokens.in(new Span(from, declaration)).toList();
        int top = declaration;
        boolean documented = false;
        for (int index = gap.size() - 1; index >= 0 && gap.get(index).kind() == Kind.COMMENT; index--) {
            Token comment = gap.get(index);
            int breaks = lines.breaksIn(new Span(comment.span().end(), top));
            boolean touches = breaks <= 1 && comment.text().chars().anyMatch(Character::isLetter);
            boolean trailsOtherCode =
                    breaks > 0 && !lines.startsLine(comment.span().start());
            if (trailsOtherCode || !(touches || (comment.isJavadoc() && !documented))) {
                break;
            }
            documented |= comment.isJavadoc();
            top = comment.span().start();
        }
        return top;
    }

    private int lastComment(int end) {
        return tokens.from(end)
                .takeWhile(token -> token.kind() == Kind.COMMENT || token.text().equals(";"))
                .takeWhile(token -> token.span().start() < lines.contentEnd(end) && !token.isJavadoc())
                .mapToInt(token -> token.span().end())
                .max()
                .orElse(end);
    }
}
