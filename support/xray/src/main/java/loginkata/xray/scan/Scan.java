package loginkata.xray.scan;

import java.util.List;
import java.util.Optional;
import loginkata.xray.model.ClassModel;

/**
 * What a scan found.
 *
 * @param classes in the order of the files
 */
public record Scan(int files, List<ClassModel> classes, List<Skipped> skipped) {
    /** The first class with this name, such as {@code Outer} or {@code Outer.Inner}. */
    public Optional<ClassModel> find(String name) {
        return classes.stream()
                .filter(model -> model.metrics().name().equals(name))
                .findFirst();
    }
}
