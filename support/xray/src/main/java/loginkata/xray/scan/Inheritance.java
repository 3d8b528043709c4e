package loginkata.xray.scan;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import net.sourceforge.pmd.lang.ast.NodeStream;
import net.sourceforge.pmd.lang.java.ast.ASTAmbiguousName;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTImportDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
import net.sourceforge.pmd.lang.java.ast.ASTSuperExpression;
import net.sourceforge.pmd.lang.java.ast.ASTSwitchLabel;
import net.sourceforge.pmd.lang.java.ast.ASTThisExpression;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.QualifiableExpression;
import net.sourceforge.pmd.lang.java.symbols.JAccessibleElementSymbol;
import net.sourceforge.pmd.lang.java.symbols.JClassSymbol;
import net.sourceforge.pmd.lang.java.symbols.JFieldSymbol;
import net.sourceforge.pmd.lang.java.types.JMethodSig;
import net.sourceforge.pmd.lang.java.types.JVariableSig;
import net.sourceforge.pmd.lang.java.types.TypeOps;

/**
 * Finds where a type's code uses a member that the type inherits, or gets from the object around it. PMD seldom has the
 * class file of a supertype, so a name that nothing else explains counts as inherited.
 */
final class Inheritance {
    private static final Pattern TYPE_IN_A_PACKAGE = Pattern.compile("\\.\\p{Lu}\\w*\\p{Ll}");
    private static final Pattern LOMBOK_LOGGER = Pattern.compile(".*(Log|Log4j2?|Slf4j|Flogger)");

    private record Lookup(ASTTypeDeclaration scope, String name) {}

    private final ASTTypeDeclaration type;
    private final Map<Lookup, List<JMethodSig>> methods = new HashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> overridden = new HashSet<>();
    private final Set<String> importedByName;
    private final boolean unknownNamesAreImported;

    Inheritance(ASTTypeDeclaration type) {
        this.type = type;
        for (ASTMethodDeclaration method : type.getDeclarations(ASTMethodDeclaration.class)) {
            declared.add(method.getName());
            if (method.isOverride()) {
                overridden.add(method.getName());
            }
        }
        var imports = type.getRoot().children(ASTImportDeclaration.class).filter(ASTImportDeclaration::isStatic);
        importedByName = new HashSet<>(imports.toList(ASTImportDeclaration::getImportedSimpleName));
        if (type.getDeclaredAnnotations()
                .any(annotation ->
                        LOMBOK_LOGGER.matcher(annotation.getSimpleName()).matches())) {
            importedByName.add("log");
        }
        unknownNamesAreImported = !hasSupertypes(type) && imports.any(ASTImportDeclaration::isImportOnDemand);
    }

    /** Such as {@code size} or {@code flush()}. Constants do not count. */
    Optional<String> memberAt(JavaNode node) {
        if (node instanceof ASTMethodCall call && isInherited(call)) {
            return Optional.of(call.getMethodName() + "()");
        } else if (node instanceof ASTMethodReference reference && isInherited(reference)) {
            return Optional.of(reference.getMethodName() + "()");
        } else if (node instanceof ASTFieldAccess field && isInherited(field)) {
            return Optional.of(field.getName());
        } else if (node instanceof ASTVariableAccess variable && !(node.getParent() instanceof ASTSwitchLabel)) {
            return Optional.of(variable.getName()).filter(name -> isInheritedField(name, node));
        } else if (node instanceof ASTAmbiguousName dotted
                && !TYPE_IN_A_PACKAGE.matcher(dotted.getName()).find()) {
            return Optional.of(dotted.getName().split("\\.", 2)[0]).filter(name -> isInheritedField(name, node));
        }
        return Optional.empty();
    }

    /** Whether the object itself is used, as in {@code listeners.add(this)} or {@code synchronized (this)}. */
    boolean isSelfAt(JavaNode node) {
        boolean onlyQualifies =
                node.getParent() instanceof QualifiableExpression access && node.equals(access.getQualifier());
        return node instanceof ASTThisExpression && !onlyQualifies && isOwn(node);
    }

    private boolean isInherited(ASTMethodCall call) {
        JavaNode receiver = call.getQualifier();
        if (receiver != null && !isOwn(receiver)) {
            return false;
        }
        if (receiver instanceof ASTSuperExpression) {
            return true;
        }
        String name = call.getMethodName();
        int arguments = call.getArguments().size();
        List<JMethodSig> fitting = inScope(name, call).stream()
                .filter(method ->
                        method.isVarargs() ? arguments >= method.getArity() - 1 : arguments == method.getArity())
                .toList();
        if (fitting.isEmpty()) {
            return isUnexplained(name, call);
        }
        // Resolving a call is slow, and needed only where a supertype has methods of that name.
        boolean contested =
                overridden.contains(name) || fitting.stream().anyMatch(method -> isInherited(method.getSymbol(), call));
        if (contested
                && arguments > 0
                && Limits.isQuickToResolve(call, fitting.size())
                && call.getArguments().toStream().none(Inheritance::hasUnknownType)) {
            return call.getOverloadSelectionInfo().isFailed()
                    ? isUnexplained(name, call)
                    : isInherited(call.getMethodType().getSymbol(), call);
        }
        return fitting.stream().allMatch(method -> isInherited(method.getSymbol(), call));
    }

    /** Remembered for each class, because PMD sorts the overloads anew at each request. */
    private List<JMethodSig> inScope(String name, JavaNode place) {
        return methods.computeIfAbsent(
                new Lookup(place.getEnclosingType(), name),
                first -> place.getSymbolTable().methods().resolve(name));
    }

    private boolean isInherited(ASTMethodReference reference) {
        JavaNode receiver = reference.getQualifier();
        return isOwn(receiver)
                && (receiver instanceof ASTSuperExpression || !declared.contains(reference.getMethodName()));
    }

    private boolean isInherited(ASTFieldAccess field) {
        JavaNode receiver = field.getQualifier();
        return isOwn(receiver)
                && (receiver instanceof ASTSuperExpression
                        || type.getSymbol().getDeclaredField(field.getName()) == null);
    }

    private boolean isInheritedField(String name, JavaNode place) {
        JVariableSig known = place.getSymbolTable().variables().resolveFirst(name);
        if (known == null) {
            return !Character.isUpperCase(name.charAt(0)) && isUnexplained(name, place);
        }
        return known.getSymbol() instanceof JFieldSymbol field
                && !(field.isStatic() && field.isFinal())
                && isInherited(field, place);
    }

    private boolean isInherited(JAccessibleElementSymbol member, JavaNode place) {
        JClassSymbol owner = member.getEnclosingClass();
        if (owner == null
                || owner.equals(type.getSymbol())
                || nestedAround(place).any(nested -> has(nested, owner))) {
            return false;
        }
        return has(type, owner) || !Modifier.isStatic(member.getModifiers());
    }

    /** In a named class within the type, the name is likelier to come from the supertypes of that class. */
    private boolean isUnexplained(String name, JavaNode place) {
        return !importedByName.contains(name)
                && !unknownNamesAreImported
                && nestedAround(place)
                        .none(nested -> hasSupertypes(nested) && !(nested.isAnonymous() && hasSupertypes(type)));
    }

    /** {@code this} and {@code super} of the type, not of a class within it. */
    private boolean isOwn(JavaNode expression) {
        ASTClassType named;
        if (expression instanceof ASTThisExpression self) {
            named = self.getQualifier();
        } else if (expression instanceof ASTSuperExpression parent) {
            named = parent.getQualifier();
        } else {
            return false;
        }
        return named == null
                ? type.equals(expression.getEnclosingType())
                : nestedAround(expression).none(nested -> nested.getSimpleName().equals(named.getSimpleName()));
    }

    private NodeStream<ASTTypeDeclaration> nestedAround(JavaNode place) {
        return place.ancestors(ASTTypeDeclaration.class).takeWhile(around -> !around.equals(type));
    }

    private static boolean hasUnknownType(ASTExpression expression) {
        return TypeOps.isUnresolved(expression.getTypeMirror());
    }

    private static boolean has(ASTTypeDeclaration heir, JClassSymbol owner) {
        return heir.getTypeMirror().getAsSuper(owner) != null;
    }

    private static boolean hasSupertypes(ASTTypeDeclaration type) {
        return type.isAnonymous()
                || type.getSuperClassTypeNode() != null
                || type.getSuperInterfaceTypeNodes().nonEmpty();
    }
}
