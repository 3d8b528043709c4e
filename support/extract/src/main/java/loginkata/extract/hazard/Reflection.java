package loginkata.extract.hazard;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import loginkata.extract.cut.Scene;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;

/** Finds code that lists the members of the class. It follows the class and its objects into the methods that get them. */
final class Reflection {
    private static final Pattern LISTS_FIELDS = Pattern.compile("get(Declared|All)Fields(List)?|reflection[A-Z]\\w+"
            + "|(to|from)(Json|JsonTree|XML)|writeValue\\w*|readValue|valueToTree|marshal");
    private static final Pattern LISTS_METHODS = Pattern.compile("getDeclaredMethods");

    private final Scene scene;
    private final Owner owner;
    private final Program program;
    private final Pattern lister;
    private final Set<Element> followed = new HashSet<>();

    private Reflection(Scene scene, Pattern lister) {
        this.scene = scene;
        this.owner = scene.owner();
        this.program = owner.program();
        this.lister = lister;
    }

    /** What to do first, if the fields are listed. */
    static Optional<String> onFields(Scene scene) {
        return new Reflection(scene, LISTS_FIELDS).find("fields", "getDeclaredFields");
    }

    static Optional<String> onMethods(Scene scene) {
        return new Reflection(scene, LISTS_METHODS).find("methods", "getDeclaredMethods");
    }

    private Optional<String> find(String members, String asking) {
        Set<Unit> family = Stream.concat(Hierarchy.ancestry(owner.type()).stream(), owner.descendants().stream())
                .flatMap(type -> program.declaration(type).stream())
                .map(program::unit)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        program.unitsMentioning(owner.type().getSimpleName()).forEach(family::add);
        return family.stream()
                .flatMap(unit -> program.references(unit.path()))
                .filter(this::listsOwner)
                .map(Reference::place)
                .findFirst()
                .or(() -> UnseenReflection.in(scene, asking, lister)
                        .map(file -> String.valueOf(file.path().getFileName())))
                .map(place ->
                        "Stop " + place + " from listing the " + members + " of " + owner.name() + " by reflection.");
    }

    private boolean listsOwner(Reference use) {
        if (!(use.target() instanceof ExecutableElement callee)) {
            return false;
        }
        if (callee.getParameters().isEmpty()
                && Symbols.name(Symbols.declaringClass(callee)).equals("Class")) {
            return lists(callee) && (use.qualifier().filter(this::isOwner).isPresent() || mayAskOwner(use));
        }
        List<TreePath> arguments = use.operands();
        List<? extends VariableElement> parameters = callee.getParameters();
        return IntStream.range(0, parameters.isEmpty() ? 0 : arguments.size())
                        .anyMatch(index -> isOwner(arguments.get(index))
                                && takesAnything(parameters.get(Math.min(index, parameters.size() - 1))))
                && lists(callee);
    }

    private boolean takesAnything(VariableElement parameter) {
        return program.types()
                .erasure(parameter.asType())
                .toString()
                .matches("java\\.lang\\.(Object|Class|reflect\\.Type)\\W*");
    }

    /** The class that is asked is in a variable, and the method gets the class of some object, or names ours. */
    private boolean mayAskOwner(Reference use) {
        return Nodes.above(use.path())
                .filter(around -> around.getLeaf() instanceof MethodTree)
                .limit(1)
                .flatMap(program::references)
                .anyMatch(
                        other -> (other.isNamed("getClass") && other.qualifier().isEmpty())
                                || asksAnyObject(other)
                                || (other.isNamed("class") && isOwner(other.path())));
    }

    private boolean asksAnyObject(Reference use) {
        return use.isNamed("getClass")
                && use.qualifier()
                        .flatMap(program::type)
                        .filter(type -> isOwner(type)
                                || program.types().erasure(type).toString().equals(Object.class.getName()))
                        .isPresent();
    }

    private boolean lists(ExecutableElement callee) {
        Optional<TreePath> declaration = program.declaration(callee);
        if (declaration.isEmpty()) {
            return lister.matcher(callee.getSimpleName()).matches();
        }
        return callee.getParameters().stream().anyMatch(this::takesAnything)
                && followed.add(callee)
                && program.references(declaration.get())
                        .anyMatch(use -> use.target() instanceof ExecutableElement next && lists(next));
    }

    /** Also through {@code Object thing = shop} and {@code Class.forName("Shop")}. */
    private boolean isOwner(TreePath value) {
        return program.type(value).filter(this::isOwner).isPresent()
                || (value.getLeaf() instanceof MethodInvocationTree call
                        && call.toString()
                                .contains("forName(\"" + program.elements().getBinaryName(owner.type()) + '"'))
                || program.element(value)
                        .filter(variable -> variable.getKind() == ElementKind.LOCAL_VARIABLE)
                        .flatMap(program::declaration)
                        .filter(path -> path.getLeaf() instanceof VariableTree variable
                                && variable.getInitializer() != null
                                && isOwner(new TreePath(path, variable.getInitializer())))
                        .isPresent();
    }

    private boolean isOwner(TypeMirror type) {
        if (type instanceof TypeVariable variable) {
            return isOwner(variable.getUpperBound());
        }
        if (type instanceof WildcardType wildcard) {
            return wildcard.getExtendsBound() != null && isOwner(wildcard.getExtendsBound());
        }
        if (!(type instanceof DeclaredType declared && declared.asElement() instanceof TypeElement found)) {
            return false;
        }
        if (found.toString().equals(Class.class.getName())) {
            return declared.getTypeArguments().stream().anyMatch(this::isOwner);
        }
        return Hierarchy.ancestry(found).contains(owner.type())
                || (Hierarchy.ancestry(owner.type()).contains(found)
                        && program.declaration(found).isPresent());
    }
}
