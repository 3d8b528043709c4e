package loginkata.extract.write;

import com.sun.source.tree.MethodTree;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Getters;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Program;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;

/**
 * The names that a cut adds. None of them is in use where it could be confused.
 *
 * @param holder the field of the old class for the new object
 * @param accessor the method that hands that object to callers
 * @param back the reference from the new class to the old object
 * @param inherited the fields and {@code methods()} of the classes in the old file, their ancestors and their descendants
 */
record Names(Cut cut, String holder, String accessor, String back, Set<String> inherited) {
    private static final int LONG_NAME = 20;

    static Names of(Cut cut) {
        Owner owner = cut.owner();
        Program program = owner.program();
        Set<String> inherited = Stream.concat(
                        program.hierarchy().classesIn(owner.unit()).stream(), owner.descendants().stream())
                .flatMap(type -> Hierarchy.ancestry(type).stream())
                .flatMap(type -> type.getEnclosedElements().stream())
                .filter(member -> !cut.move().moves(member)
                        || cut.move()
                                .member(member)
                                .filter(cut.routes()::leavesStandIn)
                                .isPresent())
                .map(member -> Symbols.name(member) + (Symbols.isMethod(member) ? "()" : ""))
                .collect(Collectors.toSet());
        Set<String> inOld = new HashSet<>(inherited);
        Set<String> inNew = new HashSet<>(inherited);
        for (Reference use : owner.references()) {
            if (use.isBare() && !cut.move().moves(use.target())) {
                (cut.move().carries(use) ? inNew : inOld)
                        .add(Symbols.name(use.target()) + (Symbols.isMethod(use.target()) ? "()" : ""));
            }
        }
        owner.constructors().forEach(constructor -> inOld.addAll(Nodes.variablesIn(constructor)));
        for (Member member : owner.members()) {
            if (cut.move().members().contains(member)) {
                inNew.addAll(Nodes.variablesIn(member.path()));
            }
            if (!cut.move().members().contains(member)) {
                inOld.addAll(Nodes.variablesIn(member.path()));
            } else if (member.tree() instanceof MethodTree method
                    && cut.routes().leavesStandIn(member)) {
                method.getParameters()
                        .forEach(parameter -> inOld.add(parameter.getName().toString()));
            }
        }
        String part = lowerCamel(cut.wish().front().orElse(cut.wish().name()));
        String whole = lowerCamel(Symbols.name(owner.type()));
        return new Names(
                cut,
                free(
                        name -> !inOld.contains(name),
                        brief(part, whole),
                        part,
                        lowerCamel(cut.wish().name()),
                        part + "Delegate"),
                free(name -> !inOld.contains(name + "()"), part, "get" + capital(part)),
                free(name -> !inNew.contains(name), whole.length() > LONG_NAME ? "owner" : whole, "owner", "origin"),
                inherited);
    }

    /** Inside {@code ProviderSqlSource}, a {@code ProviderSqlSourceContext} is simply the {@code context}. */
    private static String brief(String part, String whole) {
        return part.length() > LONG_NAME && part.matches(Pattern.quote(whole) + "\\p{Lu}.*")
                ? lowerCamel(part.substring(whole.length()))
                : part;
    }

    /** The method that lends a member. */
    String loan(Reference use) {
        String name = loanPrefix(use) + capital(Symbols.name(use.target()));
        return free(wish -> !inherited.contains(wish + "()"), use.isOverwritten() ? "set" + capital(name) : name);
    }

    private String loanPrefix(Reference use) {
        if (cut.owner().receiver(use) == Receiver.SUPER) {
            return "super";
        }
        if (Symbols.isMethod(use.target())) {
            return "call";
        }
        return Symbols.isPrivate(use.target()) ? "own" : "inherited";
    }

    /** The old class as the new one writes it. */
    String ownerType() {
        return cut.owner().name() + typeArguments();
    }

    String holderType() {
        return cut.wish().front().orElse(cut.wish().name()) + newTypeArguments();
    }

    /** The new class has the type parameters of the old one, unless it has no use for them. */
    boolean isGeneric() {
        return cut.isHeld()
                && !cut.owner().type().getTypeParameters().isEmpty()
                && (cut.link().refersBack()
                        || Stream.concat(
                                        cut.move().members().stream(),
                                        cut.link().copied())
                                .anyMatch(this::needsTypeParameters));
    }

    boolean needsTypeParameters(Member member) {
        return !cut.owner().type().getTypeParameters().isEmpty()
                && cut.owner().referencesIn(member).stream()
                        .map(Reference::target)
                        .anyMatch(target -> target.getEnclosingElement() != null
                                && target.getEnclosingElement()
                                        .equals(cut.owner().type())
                                && (target instanceof TypeParameterElement
                                        || (target instanceof TypeElement && !Symbols.isStatic(target))));
    }

    String newTypeArguments() {
        return isGeneric() ? typeArguments() : "";
    }

    private String typeArguments() {
        List<? extends TypeParameterElement> parameters = cut.owner().type().getTypeParameters();
        return parameters.isEmpty()
                ? ""
                : parameters.stream().map(Symbols::name).collect(Collectors.joining(", ", "<", ">"));
    }

    /** The moved method that does nothing but return the field. */
    Optional<Member> movedGetter(Member field) {
        return cut.move()
                .those(method -> method.isInstanceMethod()
                        && !method.isPrivate()
                        && Getters.isGetter(method, field.element(), cut.owner()))
                .findFirst();
    }

    String getter(Member field) {
        return movedGetter(field)
                .map(Member::simpleName)
                .orElseGet(() -> free(this::isFreeMethod, "get" + capital(field.simpleName()), field.simpleName()));
    }

    String setter(Member field) {
        return free(this::isFreeMethod, "set" + capital(field.simpleName()), "assign" + capital(field.simpleName()));
    }

    private boolean isFreeMethod(String name) {
        return !name.equals("getClass")
                && cut.move()
                        .those(Member::isMethod)
                        .noneMatch(method -> method.simpleName().equals(name));
    }

    static String free(Predicate<String> isFree, String... wishes) {
        return Stream.concat(
                        Stream.of(wishes),
                        Stream.iterate(2, number -> number + 1).map(number -> wishes[0] + number))
                .filter(name -> SourceVersion.isName(name) && isFree.test(name))
                .findFirst()
                .orElseThrow();
    }

    static String capital(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** {@code URLParser} gives {@code urlParser}. */
    private static String lowerCamel(String name) {
        int capitals = 0;
        while (capitals < name.length()
                && (Character.isUpperCase(name.charAt(capitals)) || Character.isDigit(name.charAt(capitals)))) {
            capitals++;
        }
        int end = capitals > 1 && capitals < name.length() ? capitals - 1 : capitals;
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }
}
