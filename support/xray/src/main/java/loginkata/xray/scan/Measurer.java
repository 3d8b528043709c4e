package loginkata.xray.scan;

import static net.sourceforge.pmd.lang.java.metrics.JavaMetrics.ACCESS_TO_FOREIGN_DATA;
import static net.sourceforge.pmd.lang.java.metrics.JavaMetrics.WEIGHED_METHOD_COUNT;
import static net.sourceforge.pmd.lang.metrics.MetricsUtil.computeMetric;

import java.util.Set;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Thresholds;
import net.sourceforge.pmd.lang.java.ast.ASTClassDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTStringLiteral;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;

/** Takes the three figures as PMD does, and judges them as its GodClass rule does. */
record Measurer(Thresholds thresholds) {
    private static final Set<String> EXCUSES = Set.of("all", "PMD", "PMD.GodClass");

    /** Needs the syntax alone. */
    boolean couldBeGodClass(ASTTypeDeclaration type) {
        return type instanceof ASTClassDeclaration
                && !type.isInterface()
                && !isExcused(type)
                && thresholds.tooComplex(computeMetric(WEIGHED_METHOD_COUNT, type));
    }

    private static boolean isExcused(ASTTypeDeclaration type) {
        return type.ancestorsOrSelf()
                .filterIs(ASTTypeDeclaration.class)
                .flatMap(ASTTypeDeclaration::getDeclaredAnnotations)
                .filter(annotation -> annotation.getSimpleName().equals("SuppressWarnings"))
                .descendants(ASTStringLiteral.class)
                .any(literal -> EXCUSES.contains(literal.getText().toString().replace("\"", "")));
    }

    /** Needs resolved names. */
    ClassMetrics measure(String file, ASTTypeDeclaration type) {
        int wmc = type.isInterface() ? 0 : computeMetric(WEIGHED_METHOD_COUNT, type);
        int atfd = type.isInterface() ? 0 : computeMetric(ACCESS_TO_FOREIGN_DATA, type);
        double tcc = type.isInterface() ? 0 : Cohesion.of(type);
        boolean godClass = couldBeGodClass(type) && thresholds.tooNosy(atfd) && thresholds.tooLoose(tcc);
        int line = type.getReportLocation().getStartLine();
        int lines = Syntax.endLine(type) - line + 1;
        return new ClassMetrics(
                file, type.getPackageName(), Syntax.nameInPackage(file, type), line, lines, wmc, atfd, tcc, godClass);
    }
}
