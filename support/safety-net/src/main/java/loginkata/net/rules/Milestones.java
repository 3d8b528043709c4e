package loginkata.net.rules;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static loginkata.net.rules.Callers.beCalledThroughNarrowInterfaces;
import static loginkata.net.rules.Callers.beUsedOnlyWhereTheApplicationIsWired;
import static loginkata.net.rules.Cycles.beFreeOfCycles;
import static loginkata.net.rules.Cycles.hideNoResponsibilityInAGodClass;
import static loginkata.net.rules.Cycles.notReachBackToTheGodClass;
import static loginkata.net.rules.Extraction.leaveBehindAnInterface;
import static loginkata.net.rules.Facade.beNoSingleton;
import static loginkata.net.rules.Facade.growNoNewGodClass;
import static loginkata.net.rules.Facade.haveOnlyFinalFields;
import static loginkata.net.rules.Facade.makeNoDecision;
import static loginkata.net.rules.Facade.useNoPlatformService;
import static loginkata.net.rules.Scratch.keepNoRequestDataInFields;

import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;
import java.util.Optional;

/** The eight milestones, in the order in which the coach suggests them. */
public final class Milestones {
    public static final List<Milestone> ALL = List.of(
            new Milestone("decrypt", "Decryption is behind an interface", Milestones::decryption_is_out),
            new Milestone("validate", "Validation is behind an interface", Milestones::validation_is_out),
            new Milestone("presence", "Presence is behind an interface", Milestones::presence_is_out),
            new Milestone("client-data", "Greeting and offer are behind an interface", Milestones::client_data_is_out),
            new Milestone("no-scratch", "No scratch fields", Milestones::no_field_is_scratch),
            new Milestone("no-cycles", "No cycles, and no handler reaches back", Milestones::dependencies_run_one_way),
            new Milestone("facade", "The god class only delegates", Milestones::the_god_class_only_delegates),
            new Milestone("callers", "No caller is tied to the god class", Milestones::callers_have_moved_off));

    private Milestones() {}

    public static Optional<Milestone> byId(String id) {
        return ALL.stream().filter(milestone -> milestone.id().equals(id)).findFirst();
    }

    public static List<Verdict> evaluate(Design design) {
        return ALL.stream().map(milestone -> milestone.evaluate(design)).toList();
    }

    private static ArchRule decryption_is_out(Design design) {
        return classes()
                .that(design.roles().runTheLogin())
                .should(leaveBehindAnInterface(Responsibility.DECRYPT, design))
                .because("a new envelope format should not put the rest of the login at risk");
    }

    private static ArchRule validation_is_out(Design design) {
        return classes()
                .that(design.roles().runTheLogin())
                .should(leaveBehindAnInterface(Responsibility.VALIDATE, design))
                .because("the rules on who may log in should be testable without an envelope or a greeting");
    }

    private static ArchRule presence_is_out(Design design) {
        return classes()
                .that(design.roles().runTheLogin())
                .should(leaveBehindAnInterface(Responsibility.PRESENCE, design))
                .because("sessions begin and end for more reasons than a login");
    }

    private static ArchRule client_data_is_out(Design design) {
        return classes()
                .that(design.roles().runTheLogin())
                .should(leaveBehindAnInterface(Responsibility.CLIENT_DATA, design))
                .because("a change of wording or of campaign should not touch the code that lets people in");
    }

    private static ArchRule no_field_is_scratch(Design design) {
        return classes()
                .should(keepNoRequestDataInFields(design))
                .because("a field that carries data from one call to the next hides their order and needs a lock");
    }

    private static ArchRule dependencies_run_one_way(Design design) {
        return classes()
                .should(beFreeOfCycles(design))
                .andShould(notReachBackToTheGodClass(design))
                .andShould(hideNoResponsibilityInAGodClass(design))
                .because("parts that need each other can only be understood, tested and changed together");
    }

    private static ArchRule the_god_class_only_delegates(Design design) {
        return CompositeArchRule.of(classes()
                        .that(design.roles().areTheGodClass().or(design.roles().mixResponsibilities()))
                        .should(beNoSingleton(design))
                        .andShould(haveOnlyFinalFields(design))
                        .andShould(makeNoDecision(design))
                        .andShould(useNoPlatformService(design)))
                .and(classes().should(growNoNewGodClass(design)))
                .because("logic that stays in a facade attracts more");
    }

    private static ArchRule callers_have_moved_off(Design design) {
        return classes()
                .that(design.roles().areTheGodClass())
                .should(beUsedOnlyWhereTheApplicationIsWired(design))
                .andShould(beCalledThroughNarrowInterfaces(design))
                .because("a caller that sees only what it uses does not care who does the work");
    }
}
