package loginkata.xray.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import org.jspecify.annotations.Nullable;

/** The calls that one file makes, by the receiver's type as the file writes it. */
final class CallSites {
    static final int ANY_NUMBER = -1;

    record Call(String method, int arguments) {}

    private final List<ASTTypeDeclaration> types = new ArrayList<>();
    private final Map<String, Set<Call>> callsByType = new HashMap<>();
    private final Receivers receivers;

    /** Takes a unit whose names are not resolved yet. */
    CallSites(ASTCompilationUnit unit) {
        receivers = new Receivers(unit);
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
            types.add(type);
            receivers.enter(type);
        } else if (node instanceof ASTMethodDeclaration method) {
            receivers.enter(method);
        } else if (node instanceof ASTVariableId variable && !variable.isField()) {
            receivers.declareLocal(variable);
        } else if (node instanceof ASTMethodCall call) {
            record(
                    call,
                    call.getQualifier(),
                    new Call(call.getMethodName(), call.getArguments().size()));
        } else if (node instanceof ASTMethodReference reference && !reference.isConstructorReference()) {
            record(reference, reference.getFirstChild(), new Call(reference.getMethodName(), ANY_NUMBER));
        }
        for (int child = 0; child < node.getNumChildren(); child++) {
            visit(node.getChild(child));
        }
    }

    private void record(JavaNode place, @Nullable JavaNode receiver, Call call) {
        for (String type : receivers.typesOf(receiver, call.method(), place)) {
            callsByType.computeIfAbsent(type, key -> new HashSet<>()).add(call);
        }
    }
}
