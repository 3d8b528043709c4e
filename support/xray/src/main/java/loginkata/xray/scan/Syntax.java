package loginkata.xray.scan;

import net.sourceforge.pmd.lang.java.ast.ASTArrayType;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTType;
import net.sourceforge.pmd.lang.java.ast.JavaNode;

/** Small questions about names and places in the source. */
final class Syntax {
    private Syntax() {}

    static int endLine(JavaNode node) {
        return node.getLastToken().getReportLocation().getEndLine();
    }

    /** {@code java.util.List<String>[]} gives {@code List[]}. */
    static String simpleName(ASTType type) {
        if (type instanceof ASTArrayType array) {
            return simpleName(array.getElementType()) + "[]".repeat(array.getArrayDepth());
        }
        return type instanceof ASTClassType named
                ? named.getSimpleName()
                : type.getLastToken().getImage();
    }

    static String lastPart(String dottedName) {
        return dottedName.substring(dottedName.lastIndexOf('.') + 1);
    }

    /** {@code a/B.java} gives {@code B}. */
    static String stem(String file) {
        return file.replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.java$", "");
    }
}
