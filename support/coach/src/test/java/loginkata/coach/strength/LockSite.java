package loginkata.coach.strength;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One {@code synchronized} in a shop.
 *
 * @param name its class and method, such as {@code KeyRing.rotate}
 */
record LockSite(Shop shop, String file, String name, MatchResult match) {
    private static final Pattern LOCK = Pattern.compile("synchronized (\\(.*\\) )?(.*\\{)");
    private static final Pattern METHOD = Pattern.compile("^ {4}\\w.*?(\\w+)\\(.*\\{$", Pattern.MULTILINE);

    static List<LockSite> in(Shop shop) {
        return shop.tree().mainJava().entrySet().stream()
                .flatMap(source -> LOCK.matcher(source.getValue()).results().map(match -> {
                    String file = source.getKey().replaceAll(".*/shop/|\\.java", "");
                    String method = METHOD.matcher(source.getValue().substring(0, match.end()))
                            .results()
                            .reduce((earlier, later) -> later)
                            .orElseThrow()
                            .group(1);
                    return new LockSite(shop, file, file.replaceAll(".*/", "") + "." + method, match);
                }))
                .toList();
    }

    Shop removed() {
        return shop.write(file, before() + match.group(2) + after());
    }

    /** The same code under a lock that nothing else takes. */
    Shop onAnotherObject() {
        String lock = "synchronized (\"another lock\") {";
        boolean isBlock = match.group(1) != null;
        return shop.write(
                file,
                isBlock
                        ? before() + lock + after()
                        : before() + match.group(2) + lock + after().replaceFirst("\n {4}}", "}}"));
    }

    private String before() {
        return text().substring(0, match.start());
    }

    private String after() {
        return text().substring(match.end());
    }

    private String text() {
        return shop.tree().files().get("src/main/java/loginkata/shop/" + file + ".java");
    }
}
