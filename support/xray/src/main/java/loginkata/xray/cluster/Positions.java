package loginkata.xray.cluster;

import java.util.BitSet;
import java.util.stream.IntStream;

/** How near two members stand in the file, from 0 to 1. */
final class Positions {
    /** The distance, as a share of the class, at which nearness has fallen to 1/e. */
    private static final double REACH = 0.15;

    private final MemberGraph graph;
    private final BitSet fields;
    private final double[] byDistance;

    Positions(MemberGraph graph) {
        this.graph = graph;
        fields = graph.fields();
        byDistance = IntStream.range(0, graph.size())
                .mapToDouble(distance -> Math.exp(-distance / (REACH * graph.size())))
                .toArray();
    }

    /** Fields stand at the top by custom, so their distance from a method says nothing. */
    Matrix ofDeclarations() {
        return Matrix.of(graph.size(), (a, b) -> fields.get(a) == fields.get(b) ? byDistance[Math.abs(a - b)] : 0);
    }

    /** Between a field and a method: the field stands where it is used. */
    Matrix ofUsers() {
        var nearness = new Matrix(graph.size());
        int[] others =
                IntStream.range(0, graph.size()).filter(at -> !fields.get(at)).toArray();
        fields.stream().forEach(field -> {
            int[] users = graph.usersOf(field).stream()
                    .filter(user -> !fields.get(user))
                    .toArray();
            for (int other : others) {
                double sum = 0;
                for (int user : users) {
                    sum += byDistance[Math.abs(user - other)];
                }
                nearness.set(field, other, sum / Math.max(1, users.length));
            }
        });
        return nearness;
    }
}
