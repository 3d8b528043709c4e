package loginkata.extract.cut;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import loginkata.extract.effect.Timeless;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.project.Bystanders;
import loginkata.extract.text.Source;

/** A class with all that is known about its surroundings, whichever members move. */
public final class Scene {
    private static final Pattern MOCKING = Pattern.compile("\\b(mock|spy|mockStatic|createMock)\\(|@(Mock|Spy)");
    private static final Pattern SPYING = Pattern.compile("\\bspy\\(|@Spy|CallRealMethod|CALLS_REAL_METHODS");
    private static final String LOOKUP = "\\b(([gs]et|read|write|invoke|find)\\w*(Field|Method|InternalState)\\w*"
            + "|newUpdater|find(Static|Virtual|Special|Var|[GS]etter)\\w*)\\([^;{]*";
    private static final String LOOKUP_BY_VARIABLE = "get(Declared)?(Field|Method)\\(\\s*\\w";

    private final Owner owner;
    private final Bystanders bystanders;
    private final Bystanders neighbours;

    /** Every file that names the class, compiled or not. */
    private final List<Source> acquaintances;

    private final Map<Element, Optional<String>> unseenHeirs = new HashMap<>();
    private final boolean mocked;
    private final boolean initialisesQuietly;

    public Scene(Owner owner, Bystanders bystanders) {
        this.owner = owner;
        this.bystanders = bystanders;
        this.neighbours = bystanders.inPackage(owner.unit().packageName());
        String name = Symbols.name(owner.type());
        this.acquaintances = Stream.concat(
                        owner.program().unitsMentioning(name).map(Unit::source), bystanders.mentioning(name))
                .toList();
        this.mocked = acquaintances.stream()
                .anyMatch(file -> MOCKING.matcher(file.text()).find() && isMockedIn(file, name));
        this.initialisesQuietly = new Timeless(owner).ownerInitialisesQuietly();
    }

    private static boolean isMockedIn(Source file, String name) {
        return Pattern.compile("\\b" + Pattern.quote(name)
                        + "(\\.class|(<[^;=]*>)?\\s+\\w+\\s*(;|=\\s*(\\w+\\.)?(mock|spy)\\())|spy\\(new "
                        + Pattern.quote(name))
                .matcher(file.text())
                .find();
    }

    public Owner owner() {
        return owner;
    }

    public Bystanders bystanders() {
        return bystanders;
    }

    public Bystanders neighbours() {
        return neighbours;
    }

    /** A file that is not compiled and may use the member. */
    public Optional<Source> unseenUser(Member member) {
        if (member.isPrivate()) {
            return Optional.empty();
        }
        return (member.isPublished() ? bystanders : neighbours)
                .mentioning(member.simpleName())
                .findFirst();
    }

    /** The name of a file that is not compiled, where a subclass would use this private member once it is opened. */
    public Optional<String> unseenHeir(Element member) {
        return unseenHeirs.computeIfAbsent(member, key -> UnseenSubclasses.mentioning(key, this));
    }

    /** A file that uses reflection and has the name of the member in a string. */
    public Optional<Source> reflectiveUser(Member member) {
        String quoted = '"' + member.simpleName() + '"';
        Pattern lookup = Pattern.compile(LOOKUP + Pattern.quote(quoted) + "|" + LOOKUP_BY_VARIABLE);
        return acquaintances.stream()
                .filter(file -> file.text().contains(quoted)
                        && lookup.matcher(file.text()).find())
                .findFirst();
    }

    /** A spy is a copy of the object, and a mock that calls real methods was made without a constructor. */
    public Optional<Source> spy() {
        return acquaintances.stream()
                .filter(file -> SPYING.matcher(file.text()).find() && isMockedIn(file, Symbols.name(owner.type())))
                .findFirst();
    }

    /** A file that is not compiled, and that has a subclass which can be cloned. */
    public Optional<Source> unseenCloner() {
        Pattern subclass =
                Pattern.compile("extends\\s+" + Pattern.quote(Symbols.name(owner.type())) + "\\b[^{]*\\bCloneable\\b");
        return bystanders
                .mentioning("Cloneable")
                .filter(file -> subclass.matcher(file.text()).find())
                .findFirst();
    }

    boolean isMocked() {
        return mocked;
    }

    /** Whether this use may be what first initialises the class, in a way that somebody could notice. */
    public boolean mayInitialise(Reference use) {
        if (initialisesQuietly) {
            return false;
        }
        boolean inside =
                Nodes.above(use.path()).anyMatch(around -> around.getLeaf().equals(owner.tree()));
        return !inside
                || owner.memberAround(use)
                        .filter(member -> member.isType() && member.isStatic())
                        .isPresent();
    }

    public boolean initialisesQuietly() {
        return initialisesQuietly;
    }
}
