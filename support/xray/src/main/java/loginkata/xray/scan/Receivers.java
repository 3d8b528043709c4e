package loginkata.xray.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTAmbiguousName;
import net.sourceforge.pmd.lang.java.ast.ASTCastExpression;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTConstructorCall;
import net.sourceforge.pmd.lang.java.ast.ASTFieldAccess;
import net.sourceforge.pmd.lang.java.ast.ASTFieldDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTImportDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTSuperExpression;
import net.sourceforge.pmd.lang.java.ast.ASTThisExpression;
import net.sourceforge.pmd.lang.java.ast.ASTType;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeExpression;
import net.sourceforge.pmd.lang.java.ast.ASTVariableAccess;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import org.jspecify.annotations.Nullable;

/**
 * Tells the type that a method is called on, while a file is read from top to bottom. With no build to ask, it reads
 * the type off the nearest declaration above that has the receiver's name.
 */
final class Receivers {
    private static final String UNKNOWN = "";

    private final Map<String, String> fieldTypes = new HashMap<>();
    private final Map<String, String> returnTypes = new HashMap<>();
    private final Set<String> staticallyImported = new LinkedHashSet<>();
    private final Map<String, String> importedFrom = new HashMap<>();
    private Map<String, String> localTypes = new HashMap<>();

    Receivers(ASTCompilationUnit unit) {
        for (ASTImportDeclaration imported : unit.children(ASTImportDeclaration.class)) {
            if (imported.isStatic() && imported.isImportOnDemand()) {
                staticallyImported.add(imported.getImportedName());
            } else if (imported.isStatic()) {
                importedFrom.put(imported.getImportedSimpleName(), imported.getPackageName());
            }
        }
    }

    void enter(ASTTypeDeclaration type) {
        type.getDeclarations(ASTFieldDeclaration.class)
                .flatMap(ASTFieldDeclaration::getVarIds)
                .forEach(field -> fieldTypes.put(field.getName(), declaredType(field)));
        for (ASTMethodDeclaration method : type.getDeclarations(ASTMethodDeclaration.class)) {
            returnTypes.put(method.getName(), Syntax.writtenName(method.getResultTypeNode()));
        }
    }

    void enter(ASTMethodDeclaration method) {
        if (!method.getEnclosingType().isAnonymous()) {
            localTypes = new HashMap<>();
        }
    }

    void declareLocal(ASTVariableId variable) {
        localTypes.put(variable.getName(), declaredType(variable));
    }

    /** Empty when the file does not say. A call with no receiver may go to one of several types. */
    List<String> typesOf(@Nullable JavaNode receiver, String method, JavaNode place) {
        if (receiver == null || receiver instanceof ASTThisExpression) {
            return returnTypes.containsKey(method) ? List.of() : implicitReceivers(method, place);
        }
        if (receiver instanceof ASTSuperExpression) {
            return superclassesAround(place);
        }
        String type = typeOf(receiver);
        return type.equals(UNKNOWN) ? List.of() : List.of(type);
    }

    private List<String> implicitReceivers(String method, JavaNode place) {
        List<String> types = new ArrayList<>(superclassesAround(place));
        String owner = importedFrom.get(method);
        types.addAll(owner == null ? staticallyImported : List.of(owner));
        return types;
    }

    private static List<String> superclassesAround(JavaNode place) {
        return place.ancestors(ASTTypeDeclaration.class)
                .filterNot(ASTTypeDeclaration::isAnonymous)
                .map(ASTTypeDeclaration::getSuperClassTypeNode)
                .toList(Syntax::writtenName);
    }

    private String declaredType(ASTVariableId variable) {
        ASTType written = variable.getTypeNode();
        return written == null ? typeOf(variable.getInitializer()) : Syntax.writtenName(written);
    }

    private String typeOf(@Nullable JavaNode expression) {
        if (expression instanceof ASTAmbiguousName name) {
            return typeOfName(name.getName());
        } else if (expression instanceof ASTVariableAccess variable) {
            return typeOfName(variable.getName());
        } else if (expression instanceof ASTFieldAccess field) {
            return fieldTypes.getOrDefault(field.getName(), UNKNOWN);
        } else if (expression instanceof ASTTypeExpression type) {
            return Syntax.writtenName(type.getTypeNode());
        } else if (expression instanceof ASTCastExpression cast) {
            return Syntax.writtenName(cast.getCastType());
        } else if (expression instanceof ASTConstructorCall creation) {
            return Syntax.writtenName(creation.getTypeNode());
        }
        return expression instanceof ASTMethodCall call ? resultOf(call) : UNKNOWN;
    }

    private String typeOfName(String dottedName) {
        String name = Syntax.lastPart(dottedName);
        return localTypes.getOrDefault(name, fieldTypes.getOrDefault(name, isTypeName(name) ? dottedName : UNKNOWN));
    }

    /** A static call is taken for a factory such as {@code getInstance()}, and {@code getPool()} to give a Pool. */
    private String resultOf(ASTMethodCall call) {
        String method = call.getMethodName();
        if (call.getQualifier() == null && returnTypes.containsKey(method)) {
            return returnTypes.get(method);
        }
        if (call.getQualifier() instanceof ASTAmbiguousName name && isTypeName(Syntax.lastPart(name.getName()))) {
            return name.getName();
        }
        return method.startsWith("get") ? method.substring("get".length()) : UNKNOWN;
    }

    private static boolean isTypeName(String name) {
        return Character.isUpperCase(name.charAt(0));
    }
}
