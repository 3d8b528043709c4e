package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.function.Function;
import java.util.stream.Stream;

/** An ArchUnit condition that a class meets when a search finds no violation in it. */
final class Condition extends ArchCondition<JavaClass> {
    private final Function<JavaClass, Stream<Violation>> search;

    Condition(String description, Function<JavaClass, Stream<Violation>> search) {
        super(description);
        this.search = search;
    }

    @Override
    public void check(JavaClass type, ConditionEvents events) {
        search.apply(type).forEach(found -> events.add(SimpleConditionEvent.violated(found, found.toString())));
    }
}
