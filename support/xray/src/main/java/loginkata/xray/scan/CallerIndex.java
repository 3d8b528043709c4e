package loginkata.xray.scan;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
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
    private final Map<String, List<Caller>> byType = new HashMap<>();

    void add(Caller caller) {
        for (String type : caller.callsByType().keySet()) {
            byType.computeIfAbsent(type, key -> new ArrayList<>()).add(caller);
        }
    }

    ClassModel withCallers(ClassModel model) {
        ClassMetrics target = model.metrics();
        Map<String, List<Declaration>> methods = model.declarations().stream()
                .filter(declaration -> declaration.member().isMethod() && !declaration.is(Declaration.Trait.PRIVATE))
                .collect(groupingBy(declaration -> declaration.member().name()));
        SortedMap<String, List<Member>> callers = new TreeMap<>();
        for (Caller caller : byType.getOrDefault(target.simpleName(), List.of())) {
            if (caller.file().equals(target.file()) || !caller.sees(target.packageName(), target.simpleName())) {
                continue;
            }
            List<Member> called = caller.callsByType().getOrDefault(target.simpleName(), Set.of()).stream()
                    .flatMap(call -> meantBy(call, methods))
                    .distinct()
                    .sorted(Member.FILE_ORDER)
                    .toList();
            if (!called.isEmpty()) {
                boolean taken = callers.containsKey(caller.name());
                callers.put(taken ? caller.file() : caller.name(), called);
            }
        }
        return new ClassModel(target, model.declarations(), callers);
    }

    private static Stream<Member> meantBy(Call call, Map<String, List<Declaration>> methods) {
        return methods.getOrDefault(call.method(), List.of()).stream()
                .filter(method -> call.arguments() == CallSites.ANY_NUMBER || method.accepts(call.arguments()))
                .map(Declaration::member);
    }
}
