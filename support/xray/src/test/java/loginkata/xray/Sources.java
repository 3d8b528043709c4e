package loginkata.xray;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;
import loginkata.xray.scan.Scan;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.Xray;

/** Scans source that a test has written. */
public final class Sources {
    private static final Xray XRAY = new Xray();

    private Sources() {}

    /** Each text is a file, named for its first class. */
    public static Scan scan(String... texts) {
        Scan scan = XRAY.scan(IntStream.range(0, texts.length)
                .mapToObj(at -> SourceFile.of(texts[at].replaceFirst("(?s).*?class (\\w+).*", "$1.java"), texts[at]))
                .toList());
        assertThat(scan.skipped()).isEmpty();
        return scan;
    }

    /** The first class of the first text. */
    public static ClassModel model(String... texts) {
        return scan(texts).classes().get(0);
    }

    public static List<Member> members(ClassModel model, String... names) {
        return model.members().stream()
                .filter(member -> List.of(names).contains(member.name()))
                .toList();
    }

    public static List<String> names(List<Member> members) {
        return members.stream().map(Member::name).toList();
    }
}
