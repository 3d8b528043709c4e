package loginkata.xray.cluster;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Member;

/**
 * A class as it was, and the members that a maintainer then moved into a new one.
 *
 * @param plainMove they make up half of the new class or more, so little was renamed or written anew
 */
record Extraction(ClassModel before, Set<Member> moved, boolean plainMove) {
    /** A member has moved if the new class has its name, and the old one has lost it or now only passes the call on. */
    static Extraction between(ClassModel before, ClassModel after, ClassModel extracted) {
        Set<Member> moved = before.declarations().stream()
                .filter(old -> old.member().kind() != Member.Kind.CONSTRUCTOR)
                .filter(old -> !namesakes(old, extracted).isEmpty())
                .filter(old -> isGone(old, before, after) || nowDelegates(old, after))
                .map(Declaration::member)
                .collect(Collectors.toSet());
        return new Extraction(before, moved, 2 * moved.size() >= new MemberGraph(extracted).size());
    }

    /** A method that only got other parameters is not gone. */
    private static boolean isGone(Declaration old, ClassModel before, ClassModel after) {
        List<Declaration> left = namesakes(old, after);
        return left.size() < namesakes(old, before).size() && left.stream().noneMatch(now -> sameSignature(old, now));
    }

    private static boolean nowDelegates(Declaration old, ClassModel after) {
        String call = "." + old.member().name() + "(";
        return !old.code().contains(call)
                && namesakes(old, after).stream()
                        .anyMatch(now -> sameSignature(old, now)
                                && now.code().contains(call)
                                && now.member().lines() <= old.member().lines() + 1);
    }

    private static boolean sameSignature(Declaration a, Declaration b) {
        return a.member().signature().equals(b.member().signature());
    }

    private static List<Declaration> namesakes(Declaration declaration, ClassModel model) {
        return model.declarations().stream()
                .filter(other -> other.member().kind() == declaration.member().kind()
                        && other.member().name().equals(declaration.member().name()))
                .toList();
    }

    double f1(Collection<Member> suggestion) {
        return 2.0 * suggestion.stream().filter(moved::contains).count() / (suggestion.size() + moved.size());
    }

    double bestF1(List<List<Member>> suggestions) {
        return suggestions.stream().mapToDouble(this::f1).max().orElse(0);
    }
}
