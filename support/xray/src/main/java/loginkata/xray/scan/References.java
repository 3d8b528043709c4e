package loginkata.xray.scan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.xray.model.Member;
import loginkata.xray.scan.MemberReader.Found;
import net.sourceforge.pmd.lang.java.ast.ASTAssignableExpr.ASTNamedReferenceExpr;
import net.sourceforge.pmd.lang.java.ast.ASTClassType;
import net.sourceforge.pmd.lang.java.ast.ASTExpression;
import net.sourceforge.pmd.lang.java.ast.ASTFieldDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodCall;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTMethodReference;
import net.sourceforge.pmd.lang.java.ast.ASTSuperExpression;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.symbols.JFieldSymbol;
import net.sourceforge.pmd.lang.java.types.JMethodSig;
import org.jspecify.annotations.Nullable;

/** Finds the members of a type that each of its members refers to. */
final class References {
    private static final Pattern ACCESSOR = Pattern.compile("(?:get|set|is)(\\p{Lu})(.*)");

    private final ASTTypeDeclaration type;
    private final List<Found> members;
    private final Inheritance inheritance;
    private final boolean generatesAccessors;
    private final Map<String, Integer> fields = new HashMap<>();
    private final Map<String, Integer> nestedTypes = new HashMap<>();
    private final Map<String, List<Integer>> methods = new HashMap<>();

    record Uses(List<Member> members, List<String> inherited, boolean self) {}

    References(ASTTypeDeclaration type, List<Found> members) {
        this.type = type;
        this.members = members;
        this.inheritance = new Inheritance(type);
        this.generatesAccessors = type.getRoot().getText().indexOf("lombok", 0) >= 0;
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index).member();
            switch (member.kind()) {
                case FIELD -> fields.put(member.name(), index);
                case TYPE -> nestedTypes.put(member.name(), index);
                case METHOD ->
                    methods.computeIfAbsent(member.name(), name -> new ArrayList<>())
                            .add(index);
                case CONSTRUCTOR -> {}
            }
        }
    }

    Uses from(Found found) {
        var search = new Search();
        search.visit(found.body());
        if (found.declaration() instanceof ASTFieldDeclaration field) {
            search.visit(field.getTypeNode());
        }
        List<Member> used = search.used.stream()
                .mapToObj(index -> members.get(index).member())
                .filter(member -> !member.equals(found.member()))
                .toList();
        return new Uses(used, List.copyOf(search.inherited), search.self);
    }

    private final class Search {
        private final BitSet used = new BitSet();
        private final Set<String> inherited = new LinkedHashSet<>();
        private boolean self;

        void visit(JavaNode node) {
            if (node instanceof ASTNamedReferenceExpr variable) {
                if (variable.getReferencedSym() instanceof JFieldSymbol field
                        && field.getEnclosingClass().equals(type.getSymbol())) {
                    use(fields.get(field.getSimpleName()));
                }
            } else if (node instanceof ASTMethodCall call) {
                call(call);
            } else if (node instanceof ASTMethodReference reference) {
                if (!reference.isConstructorReference() && isOwn(reference.getQualifier())) {
                    methods.getOrDefault(reference.getMethodName(), List.of()).forEach(used::set);
                }
            } else if (node instanceof ASTClassType named) {
                use(nestedTypes.get(named.getSimpleName()));
            }
            if (!(node instanceof ASTMethodCall call && isGenerated(call))) {
                inheritance.memberAt(node).ifPresent(inherited::add);
            }
            self |= inheritance.isSelfAt(node);
            for (int child = 0; child < node.getNumChildren(); child++) {
                visit(node.getChild(child));
            }
        }

        private void call(ASTMethodCall call) {
            List<Integer> fitting = methods.getOrDefault(call.getMethodName(), List.of()).stream()
                    .filter(index -> accepts(index, call))
                    .toList();
            boolean inNestedType = !type.equals(call.getEnclosingType());
            if (fitting.isEmpty()) {
                Integer field = generatedAccessorOf(call.getMethodName());
                if (field != null && isOwn(call.getQualifier())) {
                    use(field);
                }
            } else if (isOwn(call.getQualifier())) {
                // Resolving a call is slow, and needed only to choose between methods.
                (fitting.size() > 1 || inNestedType ? resolve(call, fitting) : fitting).forEach(used::set);
            }
        }

        private void use(@Nullable Integer member) {
            if (member != null) {
                used.set(member);
            }
        }
    }

    private boolean accepts(int index, ASTMethodCall call) {
        int arguments = call.getArguments().size();
        return members.get(index).declaration() instanceof ASTMethodDeclaration method
                && (method.isVarargs() ? arguments >= method.getArity() - 1 : arguments == method.getArity());
    }

    private List<Integer> resolve(ASTMethodCall call, List<Integer> fitting) {
        if (!Limits.isQuickToResolve(call, fitting.size())
                || call.getOverloadSelectionInfo().isFailed()) {
            return fitting;
        }
        JMethodSig chosen = call.getMethodType();
        return fitting.stream()
                .filter(index -> members.get(index)
                        .declaration()
                        .equals(chosen.getSymbol().tryGetNode()))
                .toList();
    }

    /** Lombok's getters and setters, and a record's accessors, have no source: a call is a use of the field. */
    private @Nullable Integer generatedAccessorOf(String method) {
        Matcher accessor = ACCESSOR.matcher(method);
        if (accessor.matches()) {
            return fields.get(Character.toLowerCase(accessor.group(1).charAt(0)) + accessor.group(2));
        }
        return type.isRecord() ? fields.get(method) : null;
    }

    private boolean isGenerated(ASTMethodCall call) {
        return generatesAccessors
                && !(call.getQualifier() instanceof ASTSuperExpression)
                && generatedAccessorOf(call.getMethodName()) != null;
    }

    private boolean isOwn(@Nullable ASTExpression qualifier) {
        return qualifier == null
                || type.getSymbol().equals(qualifier.getTypeMirror().getSymbol());
    }
}
