package loginkata.coach.watch;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Reads what a Java file declares, with the JDK's parser. */
final class Members {
    static final String CONSTRUCTOR = "the constructor";

    enum Kind {
        CLASS,
        INTERFACE,
        FIELD,
        METHOD;

        boolean isType() {
            return this == CLASS || this == INTERFACE;
        }
    }

    /**
     * @param owner empty for a top-level type
     * @param code without comments and layout; empty for a type
     */
    record Member(Kind kind, String owner, String name, List<String> parameters, String code) {
        boolean hasTheNameOf(Member other) {
            return kind == other.kind && name.equals(other.name);
        }

        boolean isAVersionOf(Member other) {
            return hasTheNameOf(other) && owner.equals(other.owner);
        }
    }

    private Members() {}

    static List<Member> in(List<String> sources) {
        List<Member> members = new ArrayList<>();
        if (sources.isEmpty()) {
            return members;
        }
        List<JavaFileObject> files = sources.stream().map(Members::file).toList();
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, error -> {}, List.of("-proc:none"), null, files);
        try {
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> add(type, "", members));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return members;
    }

    private static void add(Tree tree, String owner, List<Member> members) {
        if (tree instanceof ClassTree type) {
            Kind kind = type.getKind() == Tree.Kind.INTERFACE ? Kind.INTERFACE : Kind.CLASS;
            String name = type.getSimpleName().toString();
            members.add(new Member(kind, owner, name, List.of(), ""));
            type.getMembers().forEach(member -> add(member, name, members));
        } else if (tree instanceof VariableTree field) {
            members.add(new Member(Kind.FIELD, owner, field.getName().toString(), List.of(), field.toString()));
        } else if (tree instanceof MethodTree method) {
            List<String> parameters = method.getParameters().stream()
                    .map(parameter -> parameter.getName().toString())
                    .toList();
            String name = method.getReturnType() == null
                    ? CONSTRUCTOR
                    : method.getName().toString();
            members.add(new Member(Kind.METHOD, owner, name, parameters, method.toString()));
        }
    }

    private static JavaFileObject file(String source) {
        return new SimpleJavaFileObject(URI.create("memory:/Source.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }
        };
    }
}
