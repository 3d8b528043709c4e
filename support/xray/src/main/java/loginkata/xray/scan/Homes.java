package loginkata.xray.scan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows which file declares a type, even where several modules have a type of the same qualified name. */
final class Homes {
    private record Place(String type, String folder) {}

    private final Map<String, Set<SourceFile>> byType = new HashMap<>();

    /** For types that are declared more than once: the files that do so anywhere below each folder. */
    private final Map<Place, Set<SourceFile>> byPlace = new HashMap<>();

    Homes(List<Caller> files) {
        for (Caller file : files) {
            file.declared().forEach(type -> add(byType, type, file.file()));
        }
        byType.forEach((type, homes) -> {
            if (homes.size() > 1) {
                homes.forEach(home -> home.folders().forEach(folder -> add(byPlace, new Place(type, folder), home)));
            }
        });
    }

    private static <K> void add(Map<K, Set<SourceFile>> index, K key, SourceFile file) {
        index.computeIfAbsent(key, first -> new HashSet<>()).add(file);
    }

    boolean has(String type) {
        return byType.containsKey(type);
    }

    /** The file that shares the most folders with the user. Empty if two are equally near, as only a build knows. */
    Optional<SourceFile> nearest(String type, SourceFile user) {
        Set<SourceFile> homes = byType.getOrDefault(type, Set.of());
        if (homes.size() > 1) {
            homes = user.folders().stream()
                    .map(folder -> byPlace.getOrDefault(new Place(type, folder), Set.of()))
                    .filter(below -> !below.isEmpty())
                    .findFirst()
                    .orElse(homes);
        }
        return homes.size() == 1 ? homes.stream().findFirst() : Optional.empty();
    }
}
