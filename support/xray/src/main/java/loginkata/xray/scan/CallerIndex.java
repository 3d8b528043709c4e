package loginkata.xray.scan;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Member;
import loginkata.xray.scan.CallSites.Call;

/** Knows which files call methods on which type. */
final class CallerIndex {
    private record Target(String file, String qualifiedName) {}

    private record Calls(Caller caller, Set<Call> calls) {}

    /** The inner map is by the caller's file, in the order of the scan. */
    private final Map<Target, Map<SourceFile, Calls>> byTarget = new HashMap<>();

    CallerIndex(List<Caller> callers) {
        var homes = new Homes(callers);
        for (Caller caller : callers) {
            caller.callsByType()
                    .forEach((written, calls) -> caller.meaningsOf(written)
                            .filter(homes::has)
                            .findFirst()
                            .flatMap(type -> homes.nearest(type, caller.file())
                                    .filter(home -> !home.equals(caller.file()))
                                    .map(home -> new Target(home.name(), type)))
                            .ifPresent(target -> add(target, caller, calls)));
        }
    }

    private void add(Target target, Caller caller, Set<Call> calls) {
        byTarget.computeIfAbsent(target, first -> new LinkedHashMap<>())
                .computeIfAbsent(caller.file(), first -> new Calls(caller, new HashSet<>()))
                .calls()
                .addAll(calls);
    }

    SortedMap<String, List<Member>> callersOf(ClassModel model) {
        ClassMetrics metrics = model.metrics();
        var target = new Target(metrics.file(), Syntax.qualified(metrics.packageName(), metrics.name()));
        Map<String, List<Declaration>> methods = model.declarations().stream()
                .filter(declaration -> declaration.member().isMethod() && !declaration.is(Declaration.Trait.PRIVATE))
                .collect(groupingBy(declaration -> declaration.member().name()));
        SortedMap<String, List<Member>> callers = new TreeMap<>();
        for (Calls from : byTarget.getOrDefault(target, Map.of()).values()) {
            List<Member> called = from.calls().stream()
                    .flatMap(call -> meantBy(call, methods))
                    .distinct()
                    .sorted(Member.FILE_ORDER)
                    .toList();
            if (!called.isEmpty()) {
                String name = from.caller().name();
                callers.put(callers.containsKey(name) ? from.caller().file().name() : name, called);
            }
        }
        return callers;
    }

    private static Stream<Member> meantBy(Call call, Map<String, List<Declaration>> methods) {
        return methods.getOrDefault(call.method(), List.of()).stream()
                .filter(method -> call.arguments() == CallSites.ANY_NUMBER || method.accepts(call.arguments()))
                .map(Declaration::member);
    }
}
