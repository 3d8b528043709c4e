package loginkata.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Obstacle;
import loginkata.extract.program.Member;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Rewrite;
import loginkata.extract.text.Source;
import loginkata.extract.verify.Fault;

/** Finds the members that have to stay because of what the checks found. If it cannot tell, that is all of them. */
record Blame(Cut cut, List<Rewrite> files) {
    List<Obstacle> of(List<Fault> faults) {
        List<Obstacle> found = faults.stream()
                .flatMap(fault -> culprits(fault).stream().map(member -> obstacle(member, fault)))
                .toList();
        return found.isEmpty()
                ? cut.move().members().stream()
                        .map(member -> obstacle(member, faults.get(0)))
                        .toList()
                : found;
    }

    private static Obstacle obstacle(Member member, Fault fault) {
        String start = fault.offset() < 0
                ? "Move it by hand"
                : "Rewrite `" + fault.line() + "` (" + fault.file().path().getFileName() + " after the move)";
        return new Obstacle(member, start + ": " + fault.what() + ".");
    }

    private List<Member> culprits(Fault fault) {
        if (fault.offset() < 0) {
            return List.of();
        }
        Optional<Member> around = files.stream()
                .filter(file -> file.result().path().equals(fault.file().path())
                        && file.origin().equals(cut.owner().unit().source()))
                .flatMap(file -> IntStream.range(
                                fault.offset(), fault.file().lines().end(fault.offset()))
                        .flatMap(at -> file.draft().originOf(at).stream())
                        .boxed())
                .findFirst()
                .flatMap(cut.owner()::memberAt)
                .filter(cut.move().members()::contains);
        if (around.isPresent()) {
            return List.of(around.get());
        }
        Source line = fault.file().with(fault.line());
        return Stream.concat(
                        cut.move().those(member -> line.mentions(member.simpleName())),
                        cut.opened().entrySet().stream()
                                .filter(entry -> line.mentions(Symbols.word(entry.getKey())))
                                .map(Map.Entry::getValue))
                .toList();
    }
}
