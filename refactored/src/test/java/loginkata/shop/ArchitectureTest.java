package loginkata.shop;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.ENUMS;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.implement;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaConstructor.CONSTRUCTOR_NAME;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static com.tngtech.archunit.core.domain.properties.HasName.AndFullName.Predicates.fullNameMatching;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.importer.ImportOption.Predefined.DO_NOT_INCLUDE_TESTS;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.regex.Pattern;
import loginkata.platform.Reply;
import loginkata.shop.account.Accounts;
import loginkata.shop.account.PasswordHash;
import loginkata.shop.account.ValidateHandler;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.envelope.DecryptHandler;
import loginkata.shop.envelope.KeyRing;
import loginkata.shop.offer.CatalogueCache;
import loginkata.shop.offer.Offer;
import loginkata.shop.offer.OfferLedger;
import loginkata.shop.presence.OnlineUserServiceNotifier;
import loginkata.shop.session.Friends;
import loginkata.shop.storage.Database;
import loginkata.shop.storage.StorageException;
import loginkata.shop.storage.Transaction;
import loginkata.shop.welcome.ClientDataSender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lines that the design draws. To move one on purpose, change its rule in the same commit. */
class ArchitectureTest {
    private static final JavaClasses SHOP =
            new ClassFileImporter().withImportOption(DO_NOT_INCLUDE_TESTS).importPackages("loginkata.shop");

    // spotless:off
    @Test
    void each_package_uses_only_the_packages_that_it_needs() {
        layeredArchitecture().consideringOnlyDependenciesInAnyPackage("loginkata..")
                .layer("shop").definedBy("loginkata.shop")
                .layer("welcome").definedBy("..shop.welcome..")
                .layer("offer").definedBy("..shop.offer..")
                .layer("presence").definedBy("..shop.presence..")
                .layer("account").definedBy("..shop.account..")
                .layer("customer").definedBy("..shop.customer..")
                .layer("envelope").definedBy("..shop.envelope..")
                .layer("session").definedBy("..shop.session..")
                .layer("core").definedBy("..shop.core..")
                .layer("storage").definedBy("..shop.storage..")
                .layer("text").definedBy("..shop.text..")
                .optionalLayer("platform").definedBy("loginkata.platform")

                .whereLayer("shop").mayOnlyAccessLayers("welcome", "offer", "presence", "account", "customer",
                        "envelope", "session", "core", "storage", "platform")
                .whereLayer("welcome").mayOnlyAccessLayers("offer", "account", "customer", "session", "core", "text")
                .whereLayer("offer").mayOnlyAccessLayers("account", "customer", "core", "storage", "text", "platform")
                .whereLayer("presence").mayOnlyAccessLayers("account", "session", "core", "platform")
                .whereLayer("account").mayOnlyAccessLayers("session", "core", "storage", "platform")
                .whereLayer("customer").mayOnlyAccessLayers("core", "text", "platform")
                .whereLayer("envelope").mayOnlyAccessLayers("core", "storage", "platform")
                .whereLayer("session").mayOnlyAccessLayers("core", "storage", "platform")
                .whereLayer("core").mayOnlyAccessLayers("platform")
                .whereLayer("storage").mayNotAccessAnyLayer()
                .whereLayer("text").mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .because("a new dependency between packages should be a decision, not an accident")
                .check(SHOP);
    }

    @Test
    void packages_are_free_of_cycles() {
        slices().matching("loginkata.(**)").should().beFreeOfCycles()
                .because("packages in a cycle cannot be understood, tested or moved one at a time")
                .check(SHOP);
    }

    @Test
    void only_storage_handles_jdbc_connections() {
        noClasses().that().resideOutsideOfPackage("..shop.storage..")
                .should().dependOnClassesThat(resideInAnyPackage("java.sql..", "javax.sql..", "org.h2..")
                        .and(not(belongToAnyOf(ResultSet.class, SQLException.class))))
                .because("one place commits, rolls back and closes")
                .check(SHOP);
    }

    @Test
    void only_the_owners_of_tables_run_sql_and_read_rows() {
        noClasses().that().resideOutsideOfPackage("..shop.storage..")
                .and().doNotBelongToAnyOf(
                        Accounts.class, CatalogueCache.class, Friends.class, KeyRing.class, OfferLedger.class)
                .should().dependOnClassesThat().resideInAPackage("java.sql..")
                .orShould().accessTargetWhere(targetOwner(belongToAnyOf(Database.class, Transaction.class))
                        .and(not(target(name(CONSTRUCTOR_NAME)))))
                .because("the rules of the shop should be testable without a database")
                .check(SHOP);
    }

    @Test
    void cryptography_stays_in_the_envelopes_and_the_password_hash() {
        noClasses().that().resideOutsideOfPackage("..shop.envelope..").and().doNotBelongToAnyOf(PasswordHash.class)
                .should().dependOnClassesThat().resideInAnyPackage("javax.crypto..", "java.security..")
                .because("a security review should have little to read")
                .check(SHOP);
    }

    @Test
    void each_caller_has_an_interface_of_its_own() {
        isOnlyFor(ClientSessions.class, ClientEndpoint.class).check(SHOP);
        isOnlyFor(Administration.class, AdminConsole.class).check(SHOP);
        isOnlyFor(OfferQueries.class, MarketingDesk.class).check(SHOP);
        isOnlyFor(IdleSweep.class, IdleSweeper.class).check(SHOP);
    }

    private static ArchRule isOnlyFor(Class<?> role, Class<?> caller) {
        return classes().that().belongToAnyOf(role, caller)
                .should().onlyHaveDependentClassesThat()
                .belongToAnyOf(role, caller, LoginManager.class, ShopApplication.class)
                .because("a caller should be able to do its own job and no other");
    }

    @Test
    void callers_see_nothing_behind_the_facade_but_values() {
        classes().that().resideInAPackage("loginkata.shop")
                .and().doNotBelongToAnyOf(LoginManager.class, ShopApplication.class)
                .should().onlyDependOnClassesThat(resideOutsideOfPackage("loginkata.shop.*..").or(belongToAnyOf(
                        UserId.class, Offer.class, Refusal.class, LoginRefused.class, StorageException.class)))
                .because("a caller that goes around the facade can miss a lock or a stage of the login")
                .check(SHOP);
    }

    @ParameterizedTest
    @ValueSource(classes = {DecryptHandler.class, ValidateHandler.class, OnlineUserServiceNotifier.class,
            CustomerLookup.class, ClientDataSender.class, ClientSessions.class})
    void outside_the_wiring_handlers_and_the_facade_are_known_by_their_interfaces(Class<?> role) {
        classes().that().implement(role)
                .should().onlyHaveDependentClassesThat(
                        belongToAnyOf(ShopApplication.class).or(belongTo(implement(role))))
                .because("only the wiring should change when one implementation replaces another")
                .check(SHOP);
    }

    @Test
    void time_comes_from_the_injected_clock() {
        noClasses().should().accessTargetWhere(target(
                        fullNameMatching("java.time.*[.](now|dateNow)[(](java.time.ZoneId)?[)]")
                        .or(fullNameMatching("java.time.(Clock|InstantSource).(system|tick[A-Z]).*"))
                        .or(fullNameMatching("java.lang.System.(currentTimeMillis|nanoTime).*"))
                        .or(fullNameMatching("java.util.(Date|GregorianCalendar).<init>[(][)]"))
                        .or(fullNameMatching("java.util.Calendar.getInstance.*"))))
                .because("a test cannot set the machine's clock")
                .check(SHOP);
    }

    @Test
    void there_is_no_mutable_static_state() {
        fields().that().areStatic().or().areDeclaredInClassesThat().areEnums()
                .and().doNotHaveModifier(SYNTHETIC)
                // These two come from List.of, but a field's type cannot show that.
                .and().haveFullNameNotMatching(".*MarketingDesk.(USAGE|NOT_FOUND)")
                .should().beFinal()
                .andShould().haveRawType(describe("a primitive", JavaClass::isPrimitive).or(ENUMS).or(
                        belongToAnyOf(String.class, Duration.class, Pattern.class, Comparator.class, Reply.class)))
                .because("every login shares a static field, so one user's data could reach another")
                .check(SHOP);
    }
    // spotless:on
}
