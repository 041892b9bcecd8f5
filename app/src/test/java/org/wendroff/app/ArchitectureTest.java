package org.wendroff.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.ExactBackend;
import org.wendroff.app.console.Environment;

/** The borders between the modules. ArchUnit fails a rule that applies to no class. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.wendroff");
    private static final String APP = "org.wendroff.app..";
    private static final String IO = "org.wendroff.io..";
    private static final String DOUBLES = "org.wendroff.doubles..";
    private static final String APFLOAT = "org.wendroff.apfloat..";
    private static final String SYMBOLIC = "org.wendroff.symbolic..";
    private static final DescribedPredicate<JavaClass> DOMAIN =
            resideInAPackage("org.wendroff..").and(not(resideInAnyPackage(APP, IO, DOUBLES, APFLOAT, SYMBOLIC)));

    @Test
    void theDomainSeesOnlyItselfAndTheJdk() {
        classes()
                .that(DOMAIN)
                .should()
                .onlyDependOnClassesThat(DOMAIN.or(resideInAnyPackage("java..", "org.jspecify.annotations")))
                .check(ALL);
    }

    @Test
    void theDomainAndTheBackendsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideOutsideOfPackages(APP, IO)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .check(ALL);
    }

    @Test
    void onlyTheEnvironmentTouchesTheStandardStreams() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Environment.class)
                .should(ACCESS_STANDARD_STREAMS)
                .check(ALL);
    }

    @ParameterizedTest
    @CsvSource({
        DOUBLES + "," + DOUBLES,
        APFLOAT + "," + APFLOAT,
        SYMBOLIC + "," + SYMBOLIC,
        APP + "," + APP,
        "org.ejml..," + DOUBLES,
        "org.apfloat..," + APFLOAT,
        "cc.redberry..," + SYMBOLIC,
        "com.fasterxml..," + IO,
        "org.apache.commons.csv..," + IO,
        "com.google.inject..,org.wendroff.app",
        "jakarta.inject..," + APP,
        "picocli..," + APP
    })
    void isUsedOnlyInItsHome(String used, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(ALL);
    }

    @Test
    void theAppAndTheAdaptersUseOnlyWhatTheDomainExports() {
        noClasses()
                .that()
                .resideInAnyPackage(APP, IO, SYMBOLIC)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.wendroff.internal..")
                .check(ALL);
    }

    @Test
    void theAppAndItsFilesNameNoBackend() {
        noClasses()
                .that()
                .resideInAnyPackage(APP, IO)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ExactBackend.class)
                .check(ALL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
    }
}
