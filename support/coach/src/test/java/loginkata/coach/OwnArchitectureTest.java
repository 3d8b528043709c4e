package loginkata.coach;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption.DoNotIncludeTests;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/** The tools keep to boundaries of their own. */
@AnalyzeClasses(packages = "loginkata", importOptions = DoNotIncludeTests.class)
class OwnArchitectureTest {
    // spotless:off
    @ArchTest
    static final ArchRule modules_depend_one_way = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("text").definedBy("loginkata.text..")
            .layer("platform").definedBy("loginkata.platform..")
            .layer("net").definedBy("loginkata.net..")
            .layer("xray").definedBy("loginkata.xray..")
            .layer("extract").definedBy("loginkata.extract..")
            .layer("coach").definedBy("loginkata.coach..")
            .whereLayer("text").mayNotAccessAnyLayer()
            .whereLayer("platform").mayNotAccessAnyLayer()
            .whereLayer("net").mayOnlyAccessLayers("platform", "text")
            .whereLayer("xray").mayOnlyAccessLayers("text")
            .whereLayer("extract").mayOnlyAccessLayers("xray", "text")
            .whereLayer("coach").mayNotBeAccessedByAnyLayer()
            .because("a workspace gets only the platform and the net, and the other tools work on any code");

    @ArchTest
    static final ArchRule packages_are_free_of_cycles = slices()
            .matching("loginkata.(**)")
            .should().beFreeOfCycles()
            .ignoreDependency(belongToAnyOf(Kata.class), alwaysTrue())
            .ignoreDependency(annotatedWith(Deprecated.class), alwaysTrue())
            .because("only the main class knows every command, and only a released name forwards to its new place");

    @ArchTest
    static final ArchRule only_the_coach_has_a_command_line = noClasses()
            .that().resideOutsideOfPackage("loginkata.coach..")
            .should().dependOnClassesThat().resideInAPackage("picocli..")
            .because("the engines also run under JUnit, where there is none");
    // spotless:on
}
