package loginkata.xray.scan;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.sourceforge.pmd.lang.java.ast.ASTAssignableExpr.ASTNamedReferenceExpr;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.symbols.JFieldSymbol;

/** PMD's tight class cohesion. PMD compares each pair of methods, which takes minutes on a generated class. */
final class Cohesion {
    private Cohesion() {}

    static double of(ASTTypeDeclaration type) {
        Map<String, BitSet> usersByField = new HashMap<>();
        int methods = 0;
        long relatedPairs = 0;
        for (ASTMethodDeclaration method : type.getDeclarations(ASTMethodDeclaration.class)) {
            var related = new BitSet();
            for (String field : fieldsUsedBy(method, type)) {
                BitSet users = usersByField.computeIfAbsent(field, first -> new BitSet());
                related.or(users);
                users.set(methods);
            }
            relatedPairs += related.cardinality();
            methods++;
        }
        return methods < 2 ? 0 : relatedPairs / (methods * (methods - 1.0) / 2);
    }

    private static Set<String> fieldsUsedBy(ASTMethodDeclaration method, ASTTypeDeclaration type) {
        Set<String> fields = new HashSet<>();
        for (ASTNamedReferenceExpr variable :
                method.descendants(ASTNamedReferenceExpr.class).crossFindBoundaries()) {
            if (variable.getReferencedSym() instanceof JFieldSymbol field
                    && field.getEnclosingClass().equals(type.getSymbol())) {
                fields.add(field.getSimpleName());
            }
        }
        return fields;
    }
}
