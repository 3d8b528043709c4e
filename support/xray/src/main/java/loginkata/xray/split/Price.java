package loginkata.xray.split;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import loginkata.xray.model.Member;
import loginkata.xray.model.Use;

/**
 * What would cross a cut.
 *
 * @param sharedFields fields that are used from the other side
 * @param callsIn calls from the rest of the class to the members that move
 * @param callsBack calls from the members that move to the rest: they would tie the two classes in a circle
 * @param inherited the inherited fields and methods that the moving members use, and that the new class would lack
 * @param usersOfThis the moving members that need the old object itself
 */
public record Price(
        List<Member> sharedFields,
        List<Use> callsIn,
        List<Use> callsBack,
        List<String> inherited,
        List<Member> usersOfThis) {
    /** A call in becomes a call on the new class. All else needs thought. */
    static final Comparator<Price> CHEAPEST_FIRST = Comparator.<Price>comparingInt(price -> price.sharedFields.size()
                    + price.calledBack().size()
                    + price.inherited.size()
                    + Math.min(1, price.usersOfThis.size()))
            .thenComparingInt(price -> price.callsIn.size());

    public Price(List<Member> sharedFields, List<Use> callsIn, List<Use> callsBack) {
        this(sharedFields, callsIn, callsBack, List.of(), List.of());
    }

    static Price of(List<Member> members, ClassModel model) {
        Set<Member> moving = Set.copyOf(members);
        List<Use> crossing = model.ties().stream()
                .filter(use -> moving.contains(use.user()) != moving.contains(use.used()))
                .toList();
        List<Use> calls = crossing.stream().filter(use -> use.used().isMethod()).toList();
        List<Declaration> declarations = model.declarations().stream()
                .filter(declaration -> moving.contains(declaration.member()))
                .toList();
        return new Price(
                targets(crossing).stream().filter(Member::isField).toList(),
                calls.stream().filter(call -> moving.contains(call.used())).toList(),
                calls.stream().filter(call -> moving.contains(call.user())).toList(),
                declarations.stream()
                        .flatMap(user -> user.inherited().stream())
                        .distinct()
                        .toList(),
                declarations.stream()
                        .filter(user -> user.is(Trait.NEEDS_THIS))
                        .map(Declaration::member)
                        .toList());
    }

    /** The methods that move and that the rest calls. */
    public List<Member> entryPoints() {
        return targets(callsIn);
    }

    /** The methods that stay and that the moving members call. */
    public List<Member> calledBack() {
        return targets(callsBack);
    }

    private static List<Member> targets(List<Use> uses) {
        return uses.stream().map(Use::used).distinct().sorted(Member.FILE_ORDER).toList();
    }
}
