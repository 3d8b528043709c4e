package loginkata.xray.scan;

import net.sourceforge.pmd.lang.java.ast.ASTAmbiguousName;
import net.sourceforge.pmd.lang.java.ast.ASTArrayType;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTType;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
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

    /** With the package or the outer types, where the source gives them. */
    static String writtenName(ASTType type) {
        if (type instanceof ASTClassType named && named.getQualifier() != null) {
            return writtenName(named.getQualifier()) + "." + named.getSimpleName();
        }
        ASTAmbiguousName prefix = type.firstChild(ASTAmbiguousName.class);
        return prefix == null ? simpleName(type) : prefix.getName() + "." + simpleName(type);
    }

    /** Such as {@code Outer.Inner}. */
    static String nameInPackage(String file, ASTTypeDeclaration type) {
        ASTTypeDeclaration outer = type.getEnclosingType();
        if (outer == null) {
            return type.isUnnamedToplevelClass() ? stem(file) : type.getSimpleName();
        }
        return nameInPackage(file, outer) + (type.isAnonymous() ? "" : "." + type.getSimpleName());
    }

    static String qualified(String scope, String name) {
        return scope.isEmpty() ? name : scope + "." + name;
    }

    static String lastPart(String dottedName) {
        return dottedName.substring(dottedName.lastIndexOf('.') + 1);
    }

    /** {@code a/B.java} gives {@code B}. */
    static String stem(String file) {
        return file.replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.java$", "");
    }
}
