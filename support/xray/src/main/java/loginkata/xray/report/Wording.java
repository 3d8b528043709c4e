package loginkata.xray.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import loginkata.xray.cluster.Clusters;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Member;
import loginkata.xray.model.Parameter;
import loginkata.xray.model.Thresholds;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Clump;
import loginkata.xray.split.Cut;
import loginkata.xray.split.Price;
import loginkata.xray.split.Prose;
import loginkata.xray.split.Role;

/** The sentences that the terminal and the web page have in common. */
final class Wording {
    private Wording() {}

    static List<String> figures(ClassMetrics metrics, Thresholds limits) {
        return List.of(
                "WMC %d: that many paths lead through its methods. A god class has %d or more."
                        .formatted(metrics.wmc(), limits.wmc()),
                "ATFD %d: that often it reaches for other classes' data. A god class does so more than %d times."
                        .formatted(metrics.atfd(), limits.atfd()),
                "TCC %s: that share of its method pairs have a field in common. A god class is under %s."
                        .formatted(decimal(metrics.tcc()), decimal(limits.tcc())));
    }

    static String decimal(double number) {
        return String.format(Locale.ROOT, "%.2f", number);
    }

    static String size(Cut cut) {
        return Prose.count(cut.members().size(), "member") + ", " + Prose.count(cut.lines(), "line");
    }

    static String price(Price price) {
        List<String> sentences = new ArrayList<>();
        if (!price.sharedFields().isEmpty()) {
            sentences.add("Both sides need " + some(price.sharedFields()) + ".");
        }
        if (!price.callsBack().isEmpty()) {
            sentences.add("It would call back to " + some(price.calledBack()) + ".");
        }
        if (!price.inherited().isEmpty()) {
            sentences.add("It needs the inherited " + Prose.some(price.inherited()) + ".");
        }
        if (!price.usersOfThis().isEmpty()) {
            sentences.add("It needs the old object, for \"this\" in " + some(price.usersOfThis()) + ".");
        }
        if (!price.callsIn().isEmpty()) {
            sentences.add("The rest would call " + some(price.entryPoints()) + ".");
        }
        return sentences.isEmpty() ? "Nothing crosses this cut." : String.join(" ", sentences);
    }

    static String whyNoCut(Advice advice) {
        return advice.model().members().size() > Clusters.MAX_MEMBERS
                ? "No suggestions: it has more than the limit of " + Clusters.MAX_MEMBERS + " members."
                : "No suggestions: it has too few members to split.";
    }

    static String role(Role role) {
        return role.name() + ", for " + Prose.some(role.callers()) + ": " + all(role.methods());
    }

    static String clump(Clump clump) {
        return clump.parameters().stream().map(Parameter::toString).collect(Collectors.joining(", ", "(", ")")) + " in "
                + some(clump.methods());
    }

    /** Overloads are named once. */
    static String all(List<Member> members) {
        return String.join(", ", names(members));
    }

    static String some(List<Member> members) {
        return Prose.some(names(members));
    }

    static String name(Member member) {
        return member.name() + (member.isMethod() ? "()" : "");
    }

    private static List<String> names(List<Member> members) {
        return members.stream().map(Wording::name).distinct().toList();
    }
}
