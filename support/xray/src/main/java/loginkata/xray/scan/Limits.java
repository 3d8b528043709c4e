package loginkata.xray.scan;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import net.sourceforge.pmd.lang.java.ast.ASTBodyDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTEnumConstant;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTImportDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTLambdaExpression;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JavaNode;

/** Refuses the shapes of code on which PMD's time to resolve names grows with the square of the size, or faster. */
final class Limits {
    private static final int MOST_OVERLOADS_TO_TELL_APART = 50;
    private static final int MOST_LAMBDAS_TO_INFER = 5;

    private enum Limit {
        TYPES(3_000, "named types"),
        WILDCARDS(200, "imports with a *"),
        MEMBERS(65_535, "fields and methods in one class"),
        CONSTANTS(5_000, "constants in one enum"),
        OVERLOADS(500, "methods of one name in one class"),
        VARIABLES(5_000, "variables in one method"),
        NESTING(20, "levels of classes and lambdas inside each other");

        private final int most;
        private final String what;

        Limit(int most, String what) {
            this.most = most;
            this.what = what;
        }

        void check(int count) throws IOException {
            if (count > most) {
                throw new IOException(String.format(Locale.ROOT, "it has more than the limit of %,d %s", most, what));
            }
        }
    }

    /** @param name tells the overloads of one method from those of another */
    private record Tally(Limit limit, JavaNode scope, String name) {}

    private final Map<Tally, Integer> counts = new HashMap<>();

    private Limits() {}

    static void check(ASTCompilationUnit unit) throws IOException {
        new Limits().visit(unit, unit, 0);
    }

    /** PMD compares each pair of overloads, and tries each overload anew at each level of lambdas. */
    static boolean isQuickToResolve(ASTMethodCall call, int overloads) {
        return overloads <= MOST_OVERLOADS_TO_TELL_APART
                && call.descendantsOrSelf()
                        .crossFindBoundaries()
                        .filter(node -> node.equals(call) || node instanceof ASTLambdaExpression)
                        .none(node -> node.ancestors(ASTLambdaExpression.class).count() >= MOST_LAMBDAS_TO_INFER);
    }

    private void visit(JavaNode node, JavaNode member, int depth) throws IOException {
        tally(node, member);
        int inner = depth + (node instanceof ASTTypeDeclaration || node instanceof ASTLambdaExpression ? 1 : 0);
        Limit.NESTING.check(inner);
        for (int child = 0; child < node.getNumChildren(); child++) {
            visit(node.getChild(child), node instanceof ASTBodyDeclaration ? node : member, inner);
        }
    }

    private void tally(JavaNode node, JavaNode member) throws IOException {
        if (node instanceof ASTTypeDeclaration type && !type.isAnonymous()) {
            count(Limit.TYPES, node.getRoot(), "");
        } else if (node instanceof ASTImportDeclaration imported && imported.isImportOnDemand()) {
            count(Limit.WILDCARDS, node.getRoot(), "");
        } else if (node instanceof ASTEnumConstant) {
            count(Limit.CONSTANTS, node.getEnclosingType(), "");
        } else if (node instanceof ASTExecutableDeclaration method) {
            count(Limit.MEMBERS, node.getEnclosingType(), "");
            count(Limit.OVERLOADS, node.getEnclosingType(), method.getName());
        } else if (node instanceof ASTVariableId variable && variable.isField()) {
            count(Limit.MEMBERS, node.getEnclosingType(), "");
        } else if (node instanceof ASTVariableId variable && !variable.isEnumConstant()) {
            count(Limit.VARIABLES, member, "");
        }
    }

    private void count(Limit limit, JavaNode scope, String name) throws IOException {
        limit.check(counts.merge(new Tally(limit, scope, name), 1, Integer::sum));
    }
}
