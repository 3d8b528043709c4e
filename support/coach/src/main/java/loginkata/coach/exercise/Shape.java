package loginkata.coach.exercise;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import loginkata.coach.build.Syntax;
import loginkata.coach.series.SourceTree;
import org.jspecify.annotations.Nullable;

/**
 * As much of an application's syntax as tells how a feature was added.
 *
 * @param variables the fields that are not final, as {@code Class.field}
 */
record Shape(Set<String> classes, List<Method> methods, Set<String> variables) {
    private static final Set<Kind> DECISIONS = Set.of(
            Kind.IF,
            Kind.CONDITIONAL_EXPRESSION,
            Kind.CONDITIONAL_AND,
            Kind.CONDITIONAL_OR,
            Kind.CASE,
            Kind.CATCH,
            Kind.FOR_LOOP,
            Kind.ENHANCED_FOR_LOOP,
            Kind.WHILE_LOOP,
            Kind.DO_WHILE_LOOP);

    /** The body is as javac prints it, without comments or the author's layout. */
    record Method(String owner, String name, String body, int decisions) {
        String fullName() {
            return owner + "." + name;
        }

        /** False for a constructor and for an abstract method. */
        boolean hasCode() {
            return !name.equals("<init>") && body.startsWith("{");
        }
    }

    static Shape of(SourceTree code) {
        var shape = new Shape(new HashSet<>(), new ArrayList<>(), new HashSet<>());
        Syntax.of(code).forEach(file -> file.getTypeDecls().forEach(type -> shape.add("", type)));
        return shape;
    }

    /** In all the methods of that name. */
    int decisionsIn(String fullName) {
        return methods.stream()
                .filter(method -> method.fullName().equals(fullName))
                .mapToInt(Method::decisions)
                .sum();
    }

    boolean has(String fullName) {
        return methods.stream().anyMatch(method -> method.fullName().equals(fullName));
    }

    private void add(String owner, Tree member) {
        if (member instanceof ClassTree type) {
            String name = type.getSimpleName().toString();
            classes.add(name);
            type.getMembers().forEach(inner -> add(name, inner));
        } else if (member instanceof MethodTree method) {
            methods.add(new Method(
                    owner, method.getName().toString(), String.valueOf(method.getBody()), decisions(method)));
        } else if (member instanceof VariableTree field
                && !field.getModifiers().getFlags().contains(Modifier.FINAL)) {
            variables.add(owner + "." + field.getName());
        }
    }

    private static int decisions(MethodTree method) {
        var found = new ArrayList<Tree>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null && DECISIONS.contains(tree.getKind())) {
                    found.add(tree);
                }
                return super.scan(tree, null);
            }
        }.scan(method, null);
        return found.size();
    }
}
