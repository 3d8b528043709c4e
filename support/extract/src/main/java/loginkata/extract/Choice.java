package loginkata.extract;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Selector;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Source;
import loginkata.xray.model.Thresholds;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.Xray;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Prose;

/** The members for one cut, with a name for the new class in case the user gives none. */
record Choice(String name, List<Selector> selectors) {
    /** @param sources what the X-ray is to read, since callers count in its advice */
    static List<Choice> of(Selection selection, Owner owner, List<Source> sources) {
        if (selection instanceof Selection.Members members) {
            return List.of(named(members.list(), owner));
        }
        Advice advice = advice(owner, sources);
        if (advice.suggestions().isEmpty()) {
            throw new Refusal("The X-ray suggests no cut for " + owner.name() + ". Choose members with --members.");
        }
        if (!(selection instanceof Selection.Suggestion suggestion)) {
            return advice.plan().cuts().stream().map(Choice::of).toList();
        }
        if (suggestion.number() < 1
                || suggestion.number() > advice.suggestions().size()) {
            throw Refusal.wrongUsage("There is no suggestion " + suggestion.number() + ": the X-ray has "
                    + Prose.count(advice.suggestions().size(), "suggestion") + " for " + owner.name()
                    + ", counted from 1.");
        }
        return List.of(of(advice.suggestions().get(suggestion.number() - 1)));
    }

    List<Member> members(Owner owner) {
        return owner.members().stream()
                .filter(member -> selectors.stream().anyMatch(selector -> selector.picks(member)))
                .toList();
    }

    private static Choice named(String list, Owner owner) {
        List<Selector> selectors = Selector.list(list);
        if (selectors.isEmpty()) {
            throw Refusal.wrongUsage("--members names nothing. Write it like this: --members 'total,add(int)'.");
        }
        for (Selector selector : selectors) {
            if (owner.members().stream().noneMatch(selector::picks)) {
                String start = selector.name()
                        .substring(0, Math.min(3, selector.name().length()))
                        .toLowerCase(Locale.ROOT);
                List<Member> near = owner.members().stream()
                        .filter(member ->
                                member.simpleName().toLowerCase(Locale.ROOT).startsWith(start))
                        .toList();
                throw Refusal.wrongUsage(owner.name() + " declares no field, method or class " + selector + ". It has "
                        + Prose.some((near.isEmpty() ? owner.members() : near)
                                .stream().map(Member::signature).toList()) + ".");
            }
        }
        String first = selectors.get(0).name().replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
        String words = first.equals(first.toUpperCase(Locale.ROOT)) ? first.toLowerCase(Locale.ROOT) : first;
        String name = Stream.of(words.split("_"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return new Choice(Symbols.name(owner.type()) + name, selectors);
    }

    private static Choice of(loginkata.xray.split.Cut cut) {
        return new Choice(
                cut.name(),
                cut.members().stream()
                        .map(member -> member.isMethod()
                                ? Selector.of(member.signature())
                                : Selector.exceptMethods(member.name()))
                        .toList());
    }

    private static Advice advice(Owner owner, List<Source> sources) {
        String file = owner.unit().source().path().toString();
        List<SourceFile> files = sources.stream()
                .map(source -> SourceFile.of(source.path().toString(), source.text()))
                .toList();
        try (var xray = new Xray(Thresholds.PMD, List.of())) {
            return xray.scan(files, each -> each.name().equals(file), done -> {}).classes().stream()
                    .filter(model -> model.metrics().file().equals(file)
                            && model.metrics().name().equals(owner.name()))
                    .findFirst()
                    .map(Advice::of)
                    .orElseThrow(() ->
                            new Refusal("The X-ray cannot read " + owner.name() + ". Choose members with --members."));
        }
    }
}
