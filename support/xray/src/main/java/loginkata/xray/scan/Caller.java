package loginkata.xray.scan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import loginkata.xray.scan.CallSites.Call;

/**
 * One file as a user of other classes.
 *
 * @param imports as written, but without the {@code .*} of a whole package
 */
record Caller(String file, String packageName, List<String> imports, Map<String, Set<Call>> callsByType) {
    String name() {
        return Syntax.stem(file);
    }

    /** Does the simple name, in this file, mean the type of that package? */
    boolean sees(String otherPackage, String simpleName) {
        List<String> explicit = imports.stream()
                .filter(name -> (name + ".").contains("." + simpleName + "."))
                .toList();
        if (explicit.isEmpty()) {
            return packageName.equals(otherPackage) || imports.contains(otherPackage);
        }
        return explicit.stream().anyMatch(name -> name.startsWith(otherPackage + "."));
    }
}
