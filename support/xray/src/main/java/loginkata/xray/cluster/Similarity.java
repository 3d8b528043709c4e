package loginkata.xray.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Two ways to say how alike members are, from 0 to 1. In both, what nearly everybody shares counts for little. */
final class Similarity {
    private static final int STEPS = 4;

    private record Mention(int member, int times) {}

    private Similarity() {}

    /** The cosine between members' terms, each term weighted by its rarity (tf-idf). */
    static Matrix ofTerms(int size, IntFunction<Collection<String>> terms) {
        var products = new Matrix(size);
        for (List<Mention> mentions : mentionsByTerm(size, terms)) {
            double rarity = Math.log((size + 1.0) / mentions.size());
            double[] weights = new double[mentions.size()];
            for (int i = 0; i < weights.length; i++) {
                weights[i] = rarity * Math.log1p(mentions.get(i).times());
                int a = mentions.get(i).member();
                for (int j = 0; j <= i; j++) {
                    int b = mentions.get(j).member();
                    products.set(a, b, products.at(a, b) + weights[i] * weights[j]);
                }
            }
        }
        return normalised(products);
    }

    private static Collection<List<Mention>> mentionsByTerm(int size, IntFunction<Collection<String>> terms) {
        Map<String, List<Mention>> mentions = new HashMap<>();
        for (int index = 0; index < size; index++) {
            int member = index;
            Map<String, Integer> counts = new HashMap<>();
            terms.apply(member).forEach(term -> counts.merge(term, 1, Integer::sum));
            counts.forEach((term, times) ->
                    mentions.computeIfAbsent(term, key -> new ArrayList<>()).add(new Mention(member, times)));
        }
        return mentions.values();
    }

    /** How easily a short walk along uses gets from one member to the other. A logger spreads the walk thin. */
    static Matrix ofWalks(MemberGraph graph) {
        int size = graph.size();
        int[][] neighbours =
                IntStream.range(0, size).mapToObj(graph::neighbourhood).toArray(int[][]::new);
        double[] damping = Arrays.stream(neighbours)
                .mapToDouble(all -> 1 / Math.sqrt(all.length))
                .toArray();
        var reach = new Matrix(size);
        for (int start = 0; start < size; start++) {
            double[] flow = new double[size];
            flow[start] = 1;
            for (int step = 0; step < STEPS; step++) {
                flow = spread(flow, neighbours, damping);
            }
            for (int end = 0; end <= start; end++) {
                reach.set(start, end, flow[end]);
            }
        }
        return normalised(reach);
    }

    private static double[] spread(double[] flow, int[][] neighbours, double[] damping) {
        double[] next = new double[flow.length];
        for (int from = 0; from < flow.length; from++) {
            if (flow[from] > 0) {
                for (int to : neighbours[from]) {
                    next[to] += flow[from] * damping[from] * damping[to];
                }
            }
        }
        return next;
    }

    private static Matrix normalised(Matrix products) {
        return Matrix.of(products.size(), (a, b) -> {
            double product = products.at(a, b);
            return product == 0 ? 0 : product / Math.sqrt(products.at(a, a) * products.at(b, b));
        });
    }
}
