package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import loginkata.net.rules.Violation.Kind;
import loginkata.platform.AuditLog;
import loginkata.platform.ClientGateway;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.OnlineUserService;
import loginkata.platform.ProfileService;

/** Whether a class only delegates. */
final class Facade {
    /** The clock and the request context are missing on purpose: a facade may pass on who is asking, and when. */
    private static final Set<String> SERVICES = Stream.of(
                    DataSource.class,
                    Connection.class,
                    ResultSet.class,
                    AuditLog.class,
                    ClientGateway.class,
                    OnlineUserService.class,
                    ProfileService.class,
                    LoyaltyService.class,
                    InboxService.class)
            .map(Class::getName)
            .collect(Collectors.toUnmodifiableSet());

    private Facade() {}

    static Condition beNoSingleton(Design design) {
        return new Condition(
                "be no singleton",
                type -> singletonFields(type, design)
                        .map(field -> Violation.at(field, "keeps " + Names.of(type) + " as a singleton")
                                .as(Kind.SINGLETON)));
    }

    static Condition haveOnlyFinalFields(Design design) {
        return new Condition(
                "have only final fields",
                type -> type.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.FINAL))
                        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
                        .filter(field -> singletonFields(type, design).noneMatch(field::equals))
                        .map(field -> Violation.at(field, "is not final")));
    }

    /** The test for null in {@code getInstance} goes with the singleton, so it is not named again. */
    static Condition makeNoDecision(Design design) {
        return new Condition("neither branch nor loop", type -> {
            List<String> accessors = singletonFields(type, design)
                    .flatMap(field -> design.writes().to(field).stream())
                    .map(Write::method)
                    .toList();
            return design.bytecodeOf(type).branches().stream()
                    .filter(branch -> !accessors.contains(branch.method()))
                    .map(branch -> Violation.in(type, branch.method(), branch.line(), "branches or loops"));
        });
    }

    static Condition growNoNewGodClass(Design design) {
        Roles roles = design.roles();
        return new Condition(
                "grow into no new god class",
                type -> type.isTopLevelClass() && roles.isOvergrown(type) && !roles.isGodClass(type)
                        ? Stream.of(Violation.of(
                                        type,
                                        0,
                                        "is a new god class: it makes " + roles.decisionsOfOvergrown(type)
                                                + " decisions for several parts, and the limit is "
                                                + Work.MOST_DECISIONS)
                                .as(Kind.NEW_GOD_CLASS))
                        : Stream.empty());
    }

    private static Stream<JavaField> singletonFields(JavaClass type, Design design) {
        return type.isTopLevelClass() && design.roles().isGodClass(type)
                ? Globals.holding(type, design)
                : Stream.empty();
    }

    static Condition useNoPlatformService(Design design) {
        return new Condition(
                "use no service of the platform",
                type -> design.calls().accessesFrom(type).stream()
                        .filter(access ->
                                SERVICES.contains(access.getTargetOwner().getName()))
                        .map(access -> Violation.at(access, "uses " + nameOf(access.getTargetOwner()))));
    }

    private static String nameOf(JavaClass service) {
        return service.getPackageName().endsWith(".sql") ? "the database" : Names.of(service);
    }
}
