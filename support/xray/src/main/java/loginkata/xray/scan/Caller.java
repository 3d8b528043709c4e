package loginkata.xray.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.xray.scan.CallSites.Call;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTImportDeclaration;

/**
 * One file as a user of other classes.
 *
 * @param declared the qualified names of its own types
 * @param named the qualified name of each type that it declares or imports, by simple name
 * @param wildcards what it imports with {@code .*}
 */
record Caller(
        SourceFile file,
        String packageName,
        List<String> declared,
        Map<String, String> named,
        List<String> wildcards,
        Map<String, Set<Call>> callsByType) {

    static Caller of(SourceFile file, ASTCompilationUnit unit, CallSites calls) {
        List<String> declared = calls.types().stream()
                .map(type -> Syntax.qualified(unit.getPackageName(), Syntax.nameInPackage(file.name(), type)))
                .toList();
        var imports = unit.children(ASTImportDeclaration.class).filterNot(ASTImportDeclaration::isModuleImport);
        Map<String, String> named = new HashMap<>();
        imports.filterNot(ASTImportDeclaration::isImportOnDemand)
                .forEach(imported -> named.put(imported.getImportedSimpleName(), imported.getImportedName()));
        declared.forEach(type -> named.put(Syntax.lastPart(type), type));
        List<String> wildcards =
                imports.filter(ASTImportDeclaration::isImportOnDemand).toList(ASTImportDeclaration::getImportedName);
        return new Caller(file, unit.getPackageName(), declared, named, wildcards, calls.callsByType());
    }

    String name() {
        return Syntax.stem(file.name());
    }

    /** The qualified names that a type's name may stand for in this file, in the order in which Java tries them. */
    Stream<String> meaningsOf(String written) {
        String first = written.split("\\.", 2)[0];
        String known = named.get(first);
        if (known != null) {
            return Stream.of(known + written.substring(first.length()));
        }
        Stream<String> inPackages = Stream.concat(Stream.of(packageName), wildcards.stream())
                .map(scope -> Syntax.qualified(scope, written));
        return first.equals(written) ? inPackages : Stream.concat(inPackages, Stream.of(written));
    }
}
