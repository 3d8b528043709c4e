package loginkata.xray.split;

import java.util.ArrayList;
import java.util.List;
import loginkata.xray.cluster.Clusters;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/**
 * All that the X-ray has to say about one class.
 *
 * @param suggestions up to five, best first; they may overlap
 * @param order the members, without constructors, with related ones side by side
 */
public record Advice(
        ClassModel model,
        List<Cut> suggestions,
        Plan plan,
        List<Role> interfaces,
        List<Clump> valueObjects,
        List<Member> order) {

    public static Advice of(ClassModel model) {
        Clusters clusters = Clusters.of(model);
        var names = new Names(model);
        List<Cut> suggestions = new ArrayList<>();
        for (List<Member> members : clusters.best()) {
            suggestions.add(Cut.of(names.next(members), members, model));
        }
        return new Advice(
                model,
                List.copyOf(suggestions),
                Plan.of(suggestions, model),
                Role.in(model, names),
                Clump.in(model),
                clusters.order());
    }

    public ClassMetrics metrics() {
        return model.metrics();
    }
}
