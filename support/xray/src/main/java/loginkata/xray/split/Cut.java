package loginkata.xray.split;

import java.util.List;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/**
 * Members that could become a class of their own.
 *
 * @param members in file order
 * @param evidence why they belong together, as sentences
 */
public record Cut(String name, List<Member> members, List<String> evidence, Price price) {
    /** Prices any set of members, such as one that a person proposes. */
    public static Cut of(String name, List<Member> members, ClassModel model) {
        return new Cut(name, members, new Evidence(members, model).sentences(), Price.of(members, model));
    }

    public int lines() {
        return members.stream().mapToInt(Member::lines).sum();
    }
}
