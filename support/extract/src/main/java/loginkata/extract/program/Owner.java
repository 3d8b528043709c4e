package loginkata.extract.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens;

/** The class that members are taken from. */
public final class Owner {
    private final Program program;
    private final TypeElement type;
    private final TreePath path;
    private final List<Member> members;
    private final Map<Element, Member> byElement;
    private final Set<TypeElement> descendants;
    private final Map<Unit, Map<Element, List<Reference>>> referencesByUnit = new HashMap<>();
    private final Map<Member, List<Reference>> uses = new HashMap<>();
    private final Map<Member, List<Reference>> inMember = new HashMap<>();
    private final List<Reference> references;

    public Owner(Program program, TypeElement type) {
        this.program = program;
        this.type = type;
        this.path = program.declaration(type).orElseThrow();
        this.members = new MemberReader(program, path).members();
        this.byElement = members.stream().collect(Collectors.toMap(Member::element, Function.identity()));
        this.descendants = program.hierarchy().descendants(type);
        this.references =
                program.references(new TreePath(path.getCompilationUnit())).toList();
    }

    public Program program() {
        return program;
    }

    public TypeElement type() {
        return type;
    }

    public TreePath path() {
        return path;
    }

    public ClassTree tree() {
        return (ClassTree) path.getLeaf();
    }

    public Unit unit() {
        return program.unit(path);
    }

    /** As the rest of its package must write it: {@code Outer.Inner}. */
    public String name() {
        return Symbols.nestedName(type);
    }

    /** In file order. */
    public List<Member> members() {
        return members;
    }

    public Optional<Member> member(Element element) {
        return Optional.ofNullable(byElement.get(element));
    }

    public Optional<Member> memberAt(int offset) {
        return members.stream().filter(member -> member.own().contains(offset)).findFirst();
    }

    public Optional<Member> memberAround(Reference reference) {
        return Nodes.above(reference.path())
                .filter(around -> around.getParentPath() != null
                        && around.getParentPath().getLeaf().equals(tree()))
                .findFirst()
                .flatMap(program::element)
                .flatMap(this::member);
    }

    /** The member that is the element, or that declares it at any depth. */
    public Optional<Member> memberAround(Element element) {
        return Symbols.andEnclosing(element)
                .flatMap(each -> member(each).stream())
                .findFirst();
    }

    /** The references that the code of a member makes. */
    public List<Reference> referencesIn(Member member) {
        return inMember.computeIfAbsent(
                member, key -> program.references(key.path()).toList());
    }

    /** The references of the whole file. */
    public List<Reference> references() {
        return references;
    }

    public List<TreePath> constructors() {
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .flatMap(constructor -> program.declaration(constructor).stream())
                .toList();
    }

    /** Where the first thing starts that is neither a static field nor an enum constant. */
    public int startOfInstanceCode() {
        int start = tree().getMembers().stream()
                .filter(member -> unit().isWritten(member)
                        && !(member instanceof VariableTree
                                && memberAt(unit().span(member).end() - 1)
                                        .filter(Member::isStatic)
                                        .isPresent()))
                .mapToInt(member -> unit().span(member).start())
                .findFirst()
                .orElse(unit().span(tree()).end() - 1);
        int previous = unit().source()
                .tokens()
                .in(new Span(0, start))
                .filter(token -> token.kind() != Tokens.Kind.COMMENT)
                .mapToInt(token -> token.span().end())
                .max()
                .orElse(0);
        return new MemberReader(program, path).firstComment(previous, start);
    }

    /** The references to a member in all the sources. */
    public List<Reference> uses(Member member) {
        return uses.computeIfAbsent(member, this::findUses);
    }

    private List<Reference> findUses(Member member) {
        Stream<Unit> units = member.isPrivate() ? Stream.of(unit()) : program.unitsMentioning(member.simpleName());
        List<Reference> found = new ArrayList<>();
        units.forEach(unit -> found.addAll(usesIn(unit).getOrDefault(member.element(), List.of())));
        return found.stream().filter(Reference::isWritten).toList();
    }

    public Receiver receiver(Reference reference) {
        return Receiver.of(reference, type, program);
    }

    public Set<TypeElement> descendants() {
        return descendants;
    }

    /** Whether a subclass, here or in code that we cannot see, could replace the method. */
    public boolean canOverride(Member method) {
        boolean closed = Symbols.is(type, Modifier.FINAL)
                || (descendants.isEmpty()
                        && type.getKind() != ElementKind.INTERFACE
                        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                                .allMatch(Symbols::isPrivate));
        return !closed && !method.isStatic() && !method.is(Modifier.PRIVATE) && !method.is(Modifier.FINAL);
    }

    private Map<Element, List<Reference>> usesIn(Unit unit) {
        return referencesByUnit.computeIfAbsent(
                unit,
                key -> program.references(key.path())
                        .filter(reference -> byElement.containsKey(reference.target()))
                        .collect(Collectors.groupingBy(Reference::target)));
    }
}
