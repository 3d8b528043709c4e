package loginkata.xray.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import loginkata.xray.model.Member;
import loginkata.xray.model.Member.Kind;
import loginkata.xray.model.Parameter;
import net.sourceforge.pmd.lang.ast.impl.javacc.JavaccToken;
import net.sourceforge.pmd.lang.java.ast.ASTCompactConstructorDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTExecutableDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTFieldDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTFormalParameter;
import net.sourceforge.pmd.lang.java.ast.ASTInitializer;
import net.sourceforge.pmd.lang.java.ast.ASTMethodDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;
import net.sourceforge.pmd.lang.java.ast.ASTVariableId;
import net.sourceforge.pmd.lang.java.ast.JModifier;
import net.sourceforge.pmd.lang.java.ast.JavaNode;
import net.sourceforge.pmd.lang.java.ast.ModifierOwner;

/** Lists what a type declares. */
final class MemberReader {
    /** One statement may declare thousands of fields, and each would get a copy. */
    private static final int MOST_FIELDS_FOR_A_COMMENT = 20;

    private MemberReader() {}

    /**
     * A member and its syntax. The two nodes differ for a field, since one statement may declare several.
     *
     * @param body all that can refer to other members
     */
    record Found(Member member, JavaNode declaration, JavaNode body) {}

    static List<Declaration> declarations(ASTTypeDeclaration type) {
        List<Found> members = members(type);
        var references = new References(type, members);
        return members.stream().map(found -> describe(found, references)).toList();
    }

    private static List<Found> members(ASTTypeDeclaration type) {
        List<Found> members = new ArrayList<>();
        if (type.getRecordComponents() != null) {
            type.getRecordComponents().forEach(component -> members.add(field(component.getVarId(), component)));
        }
        for (JavaNode node : type.getDeclarations()) {
            if (node instanceof ASTFieldDeclaration fields) {
                fields.getVarIds().forEach(variable -> members.add(field(variable, fields)));
            } else if (node instanceof ASTExecutableDeclaration executable) {
                members.add(executable(executable));
            } else if (node instanceof ASTTypeDeclaration nested) {
                members.add(found(Kind.TYPE, nested.getSimpleName(), nested.getSimpleName(), nested));
            } else if (node instanceof ASTInitializer || node instanceof ASTCompactConstructorDeclaration) {
                members.add(found(Kind.CONSTRUCTOR, "initializer", "initializer", node));
            }
        }
        return members;
    }

    private static Found field(ASTVariableId variable, JavaNode declaration) {
        JavaNode declarator = variable.getParent();
        String name = variable.getName();
        var member = new Member(Kind.FIELD, name, name, variable.getBeginLine(), Syntax.endLine(declarator));
        return new Found(member, declaration, declarator);
    }

    private static Found executable(ASTExecutableDeclaration node) {
        String signature = parameters(node).stream()
                .map(Parameter::type)
                .collect(Collectors.joining(", ", node.getName() + "(", ")"));
        return found(
                node instanceof ASTMethodDeclaration ? Kind.METHOD : Kind.CONSTRUCTOR, node.getName(), signature, node);
    }

    private static Found found(Kind kind, String name, String signature, JavaNode node) {
        int line = node.getReportLocation().getStartLine();
        return new Found(new Member(kind, name, signature, line, Syntax.endLine(node)), node, node);
    }

    private static Declaration describe(Found found, References references) {
        JavaNode node = found.declaration();
        References.Uses uses = references.from(found);
        Set<Trait> traits = traits(node);
        if (!uses.inherited().isEmpty()) {
            traits.add(Trait.NEEDS_SUPERTYPE);
        }
        if (uses.self()) {
            traits.add(Trait.NEEDS_THIS);
        }
        String code = found.body().getText().toString();
        if (node instanceof ASTFieldDeclaration field) {
            code = field.getTypeNode().getText() + " " + code;
        }
        boolean farFromComment =
                node instanceof ASTFieldDeclaration && found.body().getIndexInParent() > MOST_FIELDS_FOR_A_COMMENT;
        return new Declaration(
                found.member(),
                traits,
                parameters(node),
                uses.members(),
                farFromComment ? "" : comment(node),
                code,
                uses.inherited());
    }

    private static List<Parameter> parameters(JavaNode node) {
        return node instanceof ASTExecutableDeclaration executable
                ? executable.getFormalParameters().toStream().toList(MemberReader::parameter)
                : List.of();
    }

    private static Parameter parameter(ASTFormalParameter parameter) {
        ASTVariableId variable = parameter.getVarId();
        int dimensions = variable.getExtraDimensions() == null
                ? 0
                : variable.getExtraDimensions().size();
        return new Parameter(Syntax.simpleName(parameter.getTypeNode()) + "[]".repeat(dimensions), variable.getName());
    }

    private static Set<Trait> traits(JavaNode node) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (node instanceof ModifierOwner owner) {
            for (JModifier modifier : owner.getModifiers().getEffectiveModifiers()) {
                switch (modifier) {
                    case PRIVATE -> traits.add(Trait.PRIVATE);
                    case PUBLIC -> traits.add(Trait.PUBLIC);
                    case STATIC -> traits.add(Trait.STATIC);
                    case FINAL -> traits.add(Trait.FINAL);
                    case ABSTRACT -> traits.add(Trait.ABSTRACT);
                    default -> {}
                }
            }
        }
        if (node instanceof ASTMethodDeclaration method && method.isOverride()) {
            traits.add(Trait.OVERRIDE);
        }
        if (node instanceof ASTExecutableDeclaration executable && executable.isVarargs()) {
            traits.add(Trait.VARARGS);
        }
        return traits;
    }

    private static String comment(JavaNode node) {
        Deque<String> comments = new ArrayDeque<>();
        JavaccToken token = node.getFirstToken().getPreviousComment();
        for (; token != null; token = token.getPreviousComment()) {
            comments.addFirst(token.getImage());
        }
        return String.join("", comments).strip();
    }
}
