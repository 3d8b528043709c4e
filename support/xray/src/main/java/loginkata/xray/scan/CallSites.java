package loginkata.xray.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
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
 * The calls that one file makes, by the simple name of the receiver's type. With no build to ask, that type is read off
 * the nearest declaration above with the receiver's name.
 */
final class CallSites {
    static final int ANY_NUMBER = -1;

    record Call(String method, int arguments) {}

    private final List<ASTTypeDeclaration> types = new ArrayList<>();
    private final Map<String, Set<Call>> callsByType = new HashMap<>();
    private final Map<String, String> fieldTypes = new HashMap<>();
    private final Map<String, String> localTypes = new HashMap<>();
    private final Map<String, String> returnTypes = new HashMap<>();
    private final Set<String> implicitReceivers = new HashSet<>();

    /** Takes a unit whose names are not resolved yet. */
    CallSites(ASTCompilationUnit unit) {
        for (ASTImportDeclaration imported : unit.children(ASTImportDeclaration.class)) {
            if (imported.isStatic()) {
                String owner = imported.isImportOnDemand() ? imported.getImportedName() : imported.getPackageName();
                implicitReceivers.add(Syntax.lastPart(owner));
            }
        }
        visit(unit);
    }

    /** Every named type in the file, outermost first. */
    List<ASTTypeDeclaration> types() {
        return types;
    }

    Map<String, Set<Call>> callsByType() {
        return callsByType;
    }

    private void visit(JavaNode node) {
        if (node instanceof ASTTypeDeclaration type && !type.isAnonymous()) {
            enter(type);
        } else if (node instanceof ASTMethodDeclaration
                && !node.getEnclosingType().isAnonymous()) {
            localTypes.clear();
        } else if (node instanceof ASTVariableId variable && !variable.isField()) {
            declare(variable, localTypes);
        } else if (node instanceof ASTMethodCall call) {
            record(
                    call.getQualifier(),
                    new Call(call.getMethodName(), call.getArguments().size()));
        } else if (node instanceof ASTMethodReference reference && !reference.isConstructorReference()) {
            record(reference.getFirstChild(), new Call(reference.getMethodName(), ANY_NUMBER));
        }
        for (int child = 0; child < node.getNumChildren(); child++) {
            visit(node.getChild(child));
        }
    }

    private void enter(ASTTypeDeclaration type) {
        types.add(type);
        if (type.getSuperClassTypeNode() != null) {
            implicitReceivers.add(type.getSuperClassTypeNode().getSimpleName());
        }
        type.getDeclarations(ASTFieldDeclaration.class)
                .flatMap(ASTFieldDeclaration::getVarIds)
                .forEach(field -> declare(field, fieldTypes));
        for (ASTMethodDeclaration method : type.getDeclarations(ASTMethodDeclaration.class)) {
            returnTypes.put(method.getName(), Syntax.simpleName(method.getResultTypeNode()));
        }
    }

    private void declare(ASTVariableId variable, Map<String, String> scope) {
        ASTType written = variable.getTypeNode();
        String type = written == null ? typeOf(variable.getInitializer()) : Syntax.simpleName(written);
        scope.put(variable.getName(), type);
    }

    private void record(@Nullable JavaNode receiver, Call call) {
        if (receiver instanceof ASTSuperExpression) {
            implicitReceivers.forEach(type -> record(type, call));
        } else if (receiver != null && !(receiver instanceof ASTThisExpression)) {
            record(typeOf(receiver), call);
        } else if (!returnTypes.containsKey(call.method())) {
            implicitReceivers.forEach(type -> record(type, call));
        }
    }

    private void record(String type, Call call) {
        if (!type.isEmpty()) {
            callsByType.computeIfAbsent(type, key -> new HashSet<>()).add(call);
        }
    }

    /** Empty when the file does not say. */
    private String typeOf(@Nullable JavaNode expression) {
        if (expression instanceof ASTAmbiguousName name) {
            return typeOfName(Syntax.lastPart(name.getName()));
        } else if (expression instanceof ASTVariableAccess variable) {
            return typeOfName(variable.getName());
        } else if (expression instanceof ASTFieldAccess field) {
            return fieldTypes.getOrDefault(field.getName(), "");
        } else if (expression instanceof ASTTypeExpression type) {
            return Syntax.simpleName(type.getTypeNode());
        } else if (expression instanceof ASTCastExpression cast) {
            return Syntax.simpleName(cast.getCastType());
        } else if (expression instanceof ASTConstructorCall creation) {
            return creation.getTypeNode().getSimpleName();
        } else if (expression instanceof ASTMethodCall call) {
            return resultOf(call);
        }
        return "";
    }

    private String typeOfName(String name) {
        return localTypes.getOrDefault(name, fieldTypes.getOrDefault(name, isTypeName(name) ? name : ""));
    }

    /** A static call is taken for a factory such as {@code getInstance()}, and {@code getPool()} to give a Pool. */
    private String resultOf(ASTMethodCall call) {
        String method = call.getMethodName();
        if (call.getQualifier() == null && returnTypes.containsKey(method)) {
            return returnTypes.get(method);
        }
        if (call.getQualifier() instanceof ASTAmbiguousName name && isTypeName(Syntax.lastPart(name.getName()))) {
            return Syntax.lastPart(name.getName());
        }
        return method.startsWith("get") ? method.substring("get".length()) : "";
    }

    private static boolean isTypeName(String name) {
        return Character.isUpperCase(name.charAt(0));
    }
}
