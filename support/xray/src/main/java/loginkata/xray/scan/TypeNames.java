package loginkata.xray.scan;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The simple names that a project's types have already. */
final class TypeNames {
    private TypeNames() {}

    /**
     * What the files declare or import, and the files beside them, which may not have been read. Case does not count,
     * because it does not in the file names of Windows and macOS.
     */
    static Set<String> in(List<Caller> files) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        files.forEach(file -> names.addAll(file.named().keySet()));
        files.stream()
                .flatMap(file -> file.file().folderOnDisk().stream())
                .distinct()
                .map(folder -> folder.toFile().list())
                .filter(Objects::nonNull)
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(".java"))
                .forEach(name -> names.add(Syntax.stem(name)));
        return Collections.unmodifiableSet(names);
    }
}
