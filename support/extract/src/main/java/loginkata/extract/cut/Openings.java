package loginkata.extract.cut;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/** The private declarations that code on the other side of the cut uses, each with a moved member that is the cause. */
final class Openings {
    private final Move move;
    private final Owner owner;
    private final Map<Element, Member> causes = new LinkedHashMap<>();

    private Openings(Move move) {
        this.move = move;
        this.owner = move.owner();
    }

    static Map<Element, Member> of(Move move, Routes routes, Link link) {
        var openings = new Openings(move);
        for (Member member : move.members()) {
            for (Reference use : move.owner().referencesIn(member)) {
                openings.fromNewClass(use, member, routes, link);
            }
        }
        for (Member field : link.copied().toList()) {
            move.program()
                    .references(new TreePath(field.path(), ((VariableTree) field.tree()).getType()))
                    .forEach(use ->
                            openings.openStaying(use.target(), move.members().get(0)));
        }
        move.owner().references().stream()
                .filter(use -> !move.carries(use) && move.carries(use.target()) && !move.moves(use.target()))
                .forEach(use -> openings.openMoved(use.target()));
        return openings.causes;
    }

    private void fromNewClass(Reference use, Member user, Routes routes, Link link) {
        Element target = use.target();
        if (move.moves(target)) {
            if (!routes.isDirect(use) && Symbols.isPrivate(target)) {
                causes.putIfAbsent(target, user);
            }
            return;
        }
        boolean byValue = target.getKind().isField()
                && !Symbols.isStatic(target)
                && owner.receiver(use) == Receiver.SELF
                && !link.goesBack(use);
        if (!byValue && Getters.of(use, move).isEmpty() && !Inherited.isLent(use, move, link)) {
            openStaying(target, user);
        }
        if (use.isQualifier()) {
            Symbols.classOf(target.asType()).ifPresent(type -> openStaying(type, user));
        }
    }

    /** A member can only be used if the classes around it can. */
    private void openStaying(Element element, Member cause) {
        if (!move.carries(element)) {
            Symbols.andEnclosing(element)
                    .takeWhile(each -> Symbols.isMember(each) || each.getKind() == ElementKind.CONSTRUCTOR)
                    .filter(each -> Symbols.isPrivate(each) && isInFile(each))
                    .forEach(each -> causes.putIfAbsent(each, cause));
        }
    }

    private void openMoved(Element element) {
        Member around = owner.memberAround(element).orElseThrow();
        Symbols.andEnclosing(element)
                .takeWhile(each -> !each.equals(around.element()))
                .filter(Symbols::isPrivate)
                .forEach(each -> causes.putIfAbsent(each, around));
    }

    private boolean isInFile(Element element) {
        return move.program()
                        .declaration(element)
                        .filter(path ->
                                path.getCompilationUnit().equals(owner.unit().tree()))
                        .isPresent()
                || Symbols.declaringClass(element).getKind() == ElementKind.RECORD;
    }
}
