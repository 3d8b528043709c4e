package loginkata.extract.write;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import loginkata.extract.cut.Cut;
import loginkata.extract.program.Member;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Edits;
import loginkata.extract.text.Rewrite;

/** Sends the calls in other files to the new class. */
final class Callers {
    private final Cut cut;
    private final Names names;
    private final Unit unit;
    private final Edits edits;
    private final Imports imports;
    private final String fullName;

    private Callers(Names names, Unit unit) {
        this.cut = names.cut();
        this.names = names;
        this.unit = unit;
        this.edits = new Edits(unit.source());
        this.imports = new Imports(unit, cut.move().program());
        String home = cut.owner().unit().packageName();
        this.fullName = (home.isEmpty() ? "" : home + ".") + cut.wish().name();
    }

    static List<Rewrite> of(Names names) {
        Cut cut = names.cut();
        List<Member> methods = cut.handedOver();
        return cut.move().program().units().stream()
                .filter(unit -> !unit.equals(cut.owner().unit())
                        && methods.stream().anyMatch(method -> unit.source().mentions(method.simpleName())))
                .flatMap(unit -> new Callers(names, unit).rewrite(methods).stream())
                .toList();
    }

    /** Whether code in other packages is to call any of these methods. */
    static boolean arePublic(Cut cut, Predicate<Member> which) {
        return cut.handedOver().stream().filter(which).anyMatch(Member::isPublished);
    }

    private Optional<Rewrite> rewrite(List<Member> methods) {
        Set<String> imported = retargetImports();
        boolean samePackage = unit.packageName().equals(cut.owner().unit().packageName());
        boolean nameTaken = !samePackage && unit.source().mentions(cut.wish().name());
        boolean named = false;
        var uses = new UseEdits(edits, names);
        for (Member method : methods) {
            for (Reference use : cut.owner().uses(method)) {
                if (!use.unit().equals(unit)
                        || use.isImported()
                        || !cut.routes().isDirect(use)) {
                    continue;
                }
                if (!method.isStatic()) {
                    uses.extend(use, names.accessor() + "()");
                } else if (!(use.isBare() && imported.contains(method.simpleName()))) {
                    uses.qualify(use, nameTaken ? fullName : cut.wish().name());
                    named = true;
                }
            }
        }
        boolean inScope = samePackage || (named && !nameTaken);
        Javadoc.follow(unit, cut, inScope ? cut.wish().name() : fullName, edits);
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        if (inScope && !samePackage) {
            imports.add(fullName, edits);
        }
        imports.dropUnused(edits);
        return Optional.of(Rewrite.of(unit.source(), edits.apply(unit.source().all())));
    }

    /** Points the static imports of methods that have left at the new class, and returns their names. */
    private Set<String> retargetImports() {
        Set<String> retargeted = new HashSet<>();
        for (ImportTree each : unit.tree().getImports()) {
            Tree imported = each.getQualifiedIdentifier();
            if (each.isStatic()
                    && imported instanceof MemberSelectTree select
                    && select.getExpression()
                            .toString()
                            .equals(cut.owner().type().toString())
                    && Javadoc.isGone(select.getIdentifier().toString(), cut)) {
                edits.replace(unit.span(select.getExpression()), fullName);
                retargeted.add(select.getIdentifier().toString());
            }
        }
        return retargeted;
    }
}
