package loginkata.xray.model;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * The inside of one class, and its use from outside.
 *
 * @param declarations in file order
 * @param callers for each other class that was read, by name, the methods of this one that it calls
 * @param typeNames the simple names of the types that the project has or imports, which no new class should get
 */
public record ClassModel(
        ClassMetrics metrics,
        List<Declaration> declarations,
        SortedMap<String, List<Member>> callers,
        Set<String> typeNames) {

    public ClassModel(ClassMetrics metrics, List<Declaration> declarations, SortedMap<String, List<Member>> callers) {
        this(metrics, declarations, callers, Set.of());
    }

    public List<Member> members() {
        return declarations.stream().map(Declaration::member).toList();
    }

    public Set<Member> constants() {
        return declarations.stream()
                .filter(Declaration::isConstant)
                .map(Declaration::member)
                .collect(Collectors.toSet());
    }

    /**
     * The uses that hold the class together: calls, and uses of fields. Left out are those that any cut survives:
     * reading a constant, naming a nested type, and a constructor setting a field.
     */
    public List<Use> ties() {
        Set<Member> constants = constants();
        return declarations.stream()
                .flatMap(user -> user.uses().stream().map(used -> new Use(user.member(), used)))
                .filter(use -> use.used().isMethod()
                        || (use.used().isField()
                                && !constants.contains(use.used())
                                && use.user().kind() != Member.Kind.CONSTRUCTOR))
                .toList();
    }

    /** The fields, methods and nested types of this class that the member uses. */
    public List<Member> uses(Member member) {
        return declarations.stream()
                .filter(declaration -> declaration.member().equals(member))
                .flatMap(declaration -> declaration.uses().stream())
                .toList();
    }

    /** The members of this class that use the given one. */
    public List<Member> usersOf(Member member) {
        return declarations.stream()
                .filter(declaration -> declaration.uses().contains(member))
                .map(Declaration::member)
                .toList();
    }
}
