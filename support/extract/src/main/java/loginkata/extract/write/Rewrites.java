package loginkata.extract.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import loginkata.extract.cut.Cut;
import loginkata.extract.text.Rewrite;

/**
 * The files that a cut changes or adds.
 *
 * @param newWords the names that it adds, which could change the meaning of code that has them already
 */
public record Rewrites(List<Rewrite> files, Set<String> newWords) {
    public static Rewrites of(Cut cut) {
        Names names = Names.of(cut);
        Style style = Style.of(cut.owner());
        var newClass = new NewClass(names, style);
        List<Rewrite> files = new ArrayList<>(List.of(new OldClass(names, style).rewrite(), newClass.implementation()));
        cut.wish().front().map(newClass::front).ifPresent(files::add);
        files.addAll(Callers.of(names));
        Set<String> words = new HashSet<>(List.of(cut.wish().name(), names.holder(), names.accessor()));
        cut.wish().front().ifPresent(words::add);
        cut.loans().map(names::loan).forEach(words::add);
        return new Rewrites(files, words);
    }
}
