package loginkata.xray.report;

import com.google.gson.GsonBuilder;
import java.util.List;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Member;
import loginkata.xray.model.Parameter;
import loginkata.xray.model.Use;
import loginkata.xray.scan.Skipped;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Clump;
import loginkata.xray.split.Cut;
import loginkata.xray.split.Role;

/** For programs: one object on one line. The components of these records are its keys, and so a promise. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Findings findings) {
        var root = new Root(
                findings.classes().stream().map(ClassEntry::of).toList(), findings.files(), findings.skipped());
        return new GsonBuilder().disableHtmlEscaping().create().toJson(root);
    }

    record Root(List<ClassEntry> classes, int files, List<Skipped> skipped) {}

    record ClassEntry(
            String file,
            String name,
            int line,
            int wmc,
            int atfd,
            double tcc,
            boolean godClass,
            List<Suggestion> suggestions,
            List<String> plan,
            List<Interface> interfaces,
            List<ValueObject> valueObjects) {
        static ClassEntry of(Advice advice) {
            ClassMetrics metrics = advice.metrics();
            return new ClassEntry(
                    metrics.file(),
                    metrics.name(),
                    metrics.line(),
                    metrics.wmc(),
                    metrics.atfd(),
                    metrics.tcc(),
                    metrics.godClass(),
                    advice.suggestions().stream().map(Suggestion::of).toList(),
                    advice.plan().cuts().stream().map(Cut::name).toList(),
                    advice.interfaces().stream().map(Interface::of).toList(),
                    advice.valueObjects().stream().map(ValueObject::of).toList());
        }
    }

    record Suggestion(String name, List<MemberEntry> members, List<String> evidence, PriceEntry price) {
        static Suggestion of(Cut cut) {
            var price = new PriceEntry(
                    signatures(cut.price().sharedFields()),
                    cut.price().callsIn().stream().map(Call::of).toList(),
                    cut.price().callsBack().stream().map(Call::of).toList(),
                    cut.price().inherited(),
                    signatures(cut.price().usersOfThis()));
            return new Suggestion(
                    cut.name(), cut.members().stream().map(MemberEntry::of).toList(), cut.evidence(), price);
        }
    }

    record MemberEntry(String kind, String name, int line, String signature) {
        static MemberEntry of(Member member) {
            return new MemberEntry(member.kind().label(), member.name(), member.line(), member.signature());
        }
    }

    record PriceEntry(
            List<String> sharedFields,
            List<Call> callsIn,
            List<Call> callsBack,
            List<String> inherited,
            List<String> usersOfThis) {}

    record Call(String from, String to) {
        static Call of(Use use) {
            return new Call(use.user().signature(), use.used().signature());
        }
    }

    record Interface(String name, List<String> methods, List<String> callers) {
        static Interface of(Role role) {
            return new Interface(role.name(), signatures(role.methods()), role.callers());
        }
    }

    record ValueObject(List<Parameter> parameters, List<String> methods) {
        static ValueObject of(Clump clump) {
            return new ValueObject(clump.parameters(), signatures(clump.methods()));
        }
    }

    private static List<String> signatures(List<Member> members) {
        return members.stream().map(Member::signature).toList();
    }
}
