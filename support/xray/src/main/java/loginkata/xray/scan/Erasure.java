package loginkata.xray.scan;

import net.sourceforge.pmd.lang.document.TextRegion;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTExtendsList;
import net.sourceforge.pmd.lang.java.ast.ASTImplementsList;
import net.sourceforge.pmd.lang.java.ast.ASTTypeArguments;
import net.sourceforge.pmd.lang.java.ast.JavaNode;

/**
 * Blanks out type arguments and supertypes, leaving all else in its place. PMD gives up on some of them when it lacks
 * their class files, for example on {@code ImmutableList.Builder<T>}.
 */
final class Erasure {
    private Erasure() {}

    static String of(ASTCompilationUnit unit) {
        var text = new StringBuilder(unit.getTextDocument().getText());
        for (JavaNode node : unit.descendants().crossFindBoundaries()) {
            if (node instanceof ASTTypeArguments
                    || node instanceof ASTExtendsList
                    || node instanceof ASTImplementsList) {
                TextRegion region = node.getTextRegion();
                for (int at = region.getStartOffset(); at < region.getEndOffset(); at++) {
                    text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
                }
            }
        }
        return text.toString();
    }
}
