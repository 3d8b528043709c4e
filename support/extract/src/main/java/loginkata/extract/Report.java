package loginkata.extract;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Obstacle;
import loginkata.extract.cut.Tie;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Symbols;

/**
 * What one cut did. The components are the keys of the JSON, and so a promise.
 *
 * @param backReference whether the new class needs the old object
 * @param ties what the new class still needs of the old object, such as {@code reads now}
 * @param opened the private members that became visible in the package
 * @param removed with {@code --callers}, the methods that the old class no longer has
 * @param kept with {@code --callers}, the delegates that are still needed
 */
public record Report(
        String name,
        List<String> moved,
        boolean backReference,
        List<Left> left,
        List<String> ties,
        List<String> opened,
        List<String> removed,
        List<Left> kept) {
    /** A member that is still in the old class, with what to do first. */
    public record Left(String member, String reason) {}

    static Report nothing(String name, List<Obstacle> obstacles) {
        return new Report(name, List.of(), false, left(obstacles), List.of(), List.of(), List.of(), List.of());
    }

    static Report of(Cut cut, List<Obstacle> obstacles) {
        Stream<String> values = cut.link().copied().map(field -> "is given " + field);
        return new Report(
                cut.wish().name(),
                cut.move().members().stream().map(Member::signature).toList(),
                cut.link().refersBack(),
                left(obstacles),
                Stream.concat(cut.link().back().stream().map(Tie::describe).sorted(), values)
                        .distinct()
                        .toList(),
                cut.opened().keySet().stream()
                        .map(element -> name(element, cut.owner()))
                        .toList(),
                cut.removed().stream().map(Member::signature).toList(),
                cut.move()
                        .those(method -> cut.wish().callers() && method.isMethod() && !method.isPrivate())
                        .flatMap(
                                method -> cut
                                        .routes()
                                        .whyDelegate(method)
                                        .map(reason -> new Left(method.signature(), reason))
                                        .stream())
                        .toList());
    }

    private static String name(Element element, Owner owner) {
        return owner.member(element).map(Member::signature).orElseGet(() -> {
            String home = Symbols.nestedName(Symbols.declaringClass(element));
            return element.getKind() == ElementKind.CONSTRUCTOR ? "new " + home : home + "." + element.getSimpleName();
        });
    }

    private static List<Left> left(List<Obstacle> obstacles) {
        return obstacles.stream()
                .sorted(Comparator.comparingInt(
                        obstacle -> obstacle.member().name().start()))
                .map(obstacle -> new Left(obstacle.member().signature(), obstacle.reason()))
                .toList();
    }
}
