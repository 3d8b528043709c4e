package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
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

    static Condition haveOnlyFinalFields() {
        return new Condition(
                "have only final fields",
                type -> type.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.FINAL))
                        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
                        .map(field -> Violation.at(field, "is not final")));
    }

    static Condition makeNoDecision(Design design) {
        return new Condition(
                "neither branch nor loop",
                type -> design.bytecodeOf(type).branches().stream()
                        .map(branch -> Violation.in(type, branch.method(), branch.line(), "branches or loops")));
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
