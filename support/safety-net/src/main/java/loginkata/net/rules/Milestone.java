package loginkata.net.rules;

import com.tngtech.archunit.lang.ArchRule;
import java.util.function.Function;

/** A goal on the way from the god class to a facade. */
public final class Milestone {
    private final String id;
    private final String title;
    private final Function<Design, ArchRule> rule;

    Milestone(String id, String title, Function<Design, ArchRule> rule) {
        this.id = id;
        this.title = title;
        this.rule = rule;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Verdict evaluate(Design design) {
        return Verdict.of(id, title, rule.apply(design), design);
    }
}
