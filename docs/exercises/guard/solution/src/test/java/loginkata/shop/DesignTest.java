package loginkata.shop;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.AndFullName.Predicates.fullName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static com.tngtech.archunit.library.freeze.FreezingArchRule.freeze;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
    private static final JavaClasses SHOP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("loginkata.shop");

    @Test
    void no_package_depends_on_itself_through_another() {
        slices().matching("loginkata.shop.(*)..")
                .should()
                .beFreeOfCycles()
                .because("packages in a cycle can only be understood together")
                .check(SHOP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loginkata.shop.core..", "loginkata.shop.storage..", "loginkata.shop.text.."})
    void a_foundation_stands_alone(String foundation) {
        noClasses()
                .that()
                .resideInAPackage(foundation)
                .should()
                .dependOnClassesThat(resideInAPackage("loginkata.shop..").and(resideOutsideOfPackage(foundation)))
                .because("whoever uses a foundation would depend on that too")
                .check(SHOP);
    }

    @Test
    void the_facade_is_known_to_the_wiring_alone() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(ShopApplication.class, LoginManager.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(LoginManager.class)
                .because("a class that everybody can reach attracts every new feature")
                .check(SHOP);
    }

    @Test
    void nobody_reads_the_clock_of_the_machine() {
        noClasses()
                .should()
                .accessTargetWhere(target(fullName("java.time.Instant.now()")))
                .orShould()
                .accessTargetWhere(target(fullName("java.lang.System.currentTimeMillis()")))
                .because("a test can set only the injected clock")
                .check(SHOP);
    }

    @Test
    void no_new_jdbc_appears_outside_storage() {
        ArchRule rule = noClasses()
                .that()
                .resideOutsideOfPackage("loginkata.shop.storage..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..")
                .because("one package should know how we talk to the database");

        freeze(rule).check(SHOP);
    }
}
