package loginkata.extract.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Receiver;
import loginkata.extract.program.Reference;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Source;

/** The small methods through which the old class lends the new one what only it may use. */
record Loans(Names names, Style style) {
    private static final Pattern QUALIFIED = Pattern.compile("((?:\\p{Ll}\\w*\\.)+)(\\p{Lu}\\w*)");

    private Owner owner() {
        return names.cut().owner();
    }

    List<Draft> methods() {
        Map<List<Object>, Reference> distinct = new LinkedHashMap<>();
        names.cut().loans().forEach(use -> distinct.putIfAbsent(List.of(names.loan(use), use.target()), use));
        return distinct.values().stream().map(this::method).toList();
    }

    private Draft method(Reference use) {
        Element target = use.target();
        TypeMirror type = owner().program()
                .types()
                .asMemberOf((DeclaredType) owner().type().asType(), target);
        boolean viaSuper = owner().receiver(use) == Receiver.SUPER;
        Source source = owner().unit().source();
        Draft member = new Draft().copy(source, viaSuper || Symbols.isStatic(target) ? use.span() : use.name());
        if (type instanceof ExecutableType signature && target instanceof ExecutableElement method) {
            return call(use, member, signature, method);
        }
        return use.isOverwritten() ? setter(use, member, type) : getter(use, member, type);
    }

    /** The comment, and the modifier if there is one. */
    private String start(Reference use) {
        String why = Symbols.isPrivate(use.target())
                ? ". The field is private, so that no subclass inherits it."
                : ", which is no subclass.";
        return "// For " + names.cut().wish().name() + why + style.newline() + style.indent()
                + (Symbols.isStatic(use.target()) ? "static " : "");
    }

    private Draft getter(Reference use, Draft field, TypeMirror type) {
        return style.method(
                Draft.of(start(use) + written(type) + " " + names.loan(use) + "()"),
                List.of(Draft.of("return ").add(field).add(";")));
    }

    private Draft setter(Reference use, Draft field, TypeMirror type) {
        String value = use.isNamed("value") ? "newValue" : "value";
        String parameter = (style.finalParameters() ? "final " : "") + written(type) + " " + value;
        return style.method(
                Draft.of(start(use) + "void " + names.loan(use) + "(" + parameter + ")"),
                List.of(field.add(" = " + value + ";")));
    }

    private Draft call(Reference use, Draft member, ExecutableType signature, ExecutableElement method) {
        List<String> arguments =
                method.getParameters().stream().map(Symbols::name).toList();
        List<Draft> parameters = new ArrayList<>();
        for (int index = 0; index < arguments.size(); index++) {
            String text = written(signature.getParameterTypes().get(index));
            boolean variable = method.isVarArgs() && index == arguments.size() - 1;
            parameters.add(Draft.of((style.finalParameters() ? "final " : "")
                    + (variable ? text.replaceFirst("\\[]$", "...") : text) + " " + arguments.get(index)));
        }
        String thrown = signature.getThrownTypes().stream().map(this::written).collect(Collectors.joining(", "));
        String result = signature.getReturnType().getKind() == TypeKind.VOID ? "" : "return ";
        return style.method(
                Draft.of(start(use))
                        .add(style.list(
                                Draft.of(typeParameters(signature) + written(signature.getReturnType()) + " "
                                        + names.loan(use)),
                                parameters,
                                style.indent()))
                        .add(thrown.isEmpty() ? "" : " throws " + thrown),
                List.of(Draft.of(result).add(member).add("(" + String.join(", ", arguments) + ");")));
    }

    private String typeParameters(ExecutableType signature) {
        return signature.getTypeVariables().isEmpty()
                ? ""
                : signature.getTypeVariables().stream()
                        .map(variable -> variable + " extends "
                                + written(variable.getUpperBound()).replace("&", " & "))
                        .map(text -> text.replaceFirst(" extends Object$", ""))
                        .collect(Collectors.joining(", ", "<", "> "));
    }

    /** With simple names where the file has them in scope. */
    private String written(TypeMirror type) {
        Unit unit = owner().unit();
        Set<String> scope = unit.tree().getImports().stream()
                .map(each -> String.valueOf(each.getQualifiedIdentifier()))
                .collect(Collectors.toCollection(HashSet::new));
        scope.addAll(List.of("java.lang.*", unit.packageName() + ".*"));
        return QUALIFIED
                .matcher(type.toString().replaceAll("@[\\w.]+ ", "").replace(",", ", "))
                .replaceAll(name -> scope.contains(name.group()) || scope.contains(name.group(1) + "*")
                        ? name.group(2)
                        : name.group());
    }
}
