package loginkata.xray.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Member;
import loginkata.xray.model.Parameter;

/** A candidate value object: parameters that travel together, under the same types and names. */
public record Clump(List<Parameter> parameters, List<Member> methods) {
    private static final int FEWEST_METHODS = 3;
    private static final int MOST = 5;

    /** Only generated code has more, and the pairs grow with their square. */
    private static final int MOST_PARAMETERS = 30;

    /** The most repeated first. No two have more than one parameter in common. */
    static List<Clump> in(ClassModel model) {
        List<Clump> found = new ArrayList<>(takersOfPairs(model).values().stream()
                .filter(Clump::isHabit)
                .map(Clump::commonTo)
                .toList());
        found.sort(Comparator.comparingInt(Clump::parametersSaved).reversed());
        List<Clump> clumps = new ArrayList<>();
        for (Clump clump : found) {
            if (clumps.size() < MOST && clumps.stream().noneMatch(clump::repeats)) {
                clumps.add(clump);
            }
        }
        return List.copyOf(clumps);
    }

    private static Map<List<Parameter>, List<Declaration>> takersOfPairs(ClassModel model) {
        Map<List<Parameter>, List<Declaration>> takers = new LinkedHashMap<>();
        for (Declaration method : model.declarations()) {
            List<Parameter> sorted = method.parameters().stream()
                    .sorted(Comparator.comparing(Parameter::name))
                    .toList();
            for (int second = 1; second < sorted.size() && sorted.size() <= MOST_PARAMETERS; second++) {
                for (Parameter first : sorted.subList(0, second)) {
                    takers.computeIfAbsent(List.of(first, sorted.get(second)), pair -> new ArrayList<>())
                            .add(method);
                }
            }
        }
        return takers;
    }

    /** Overloads repeat their parameters by nature, so they count once. */
    private static boolean isHabit(List<Declaration> takers) {
        return takers.stream().map(taker -> taker.member().name()).distinct().count() >= FEWEST_METHODS;
    }

    private static Clump commonTo(List<Declaration> takers) {
        List<Parameter> common = new ArrayList<>(takers.get(0).parameters());
        takers.forEach(taker -> common.retainAll(taker.parameters()));
        return new Clump(
                List.copyOf(common), takers.stream().map(Declaration::member).toList());
    }

    private int parametersSaved() {
        return (parameters.size() - 1) * methods.size();
    }

    private boolean repeats(Clump other) {
        return parameters.stream().filter(other.parameters::contains).count() > 1;
    }
}
