package loginkata.coach.exercise;

import java.util.List;
import java.util.function.Supplier;
import loginkata.coach.build.Build;
import org.jspecify.annotations.Nullable;

/** The application with one change, a fault or a harmless one. It is compiled when it is first needed, and once. */
final class Variant {
    private final String title;
    private final List<String> detail;
    private final Supplier<Build> compiler;
    private @Nullable Build build;

    /** The detail is what the verdict shows below the title. */
    Variant(String title, List<String> detail, Supplier<Build> compiler) {
        this.title = title;
        this.detail = detail;
        this.compiler = compiler;
    }

    String title() {
        return title;
    }

    List<String> detail() {
        return detail;
    }

    synchronized Build build() {
        if (build == null) {
            build = compiler.get();
        }
        return build;
    }

    @Override
    public String toString() {
        return title;
    }
}
