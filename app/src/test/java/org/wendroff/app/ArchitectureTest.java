package org.wendroff.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wendroff.ExactBackend;
import org.wendroff.Solver;
import org.wendroff.cli.Environment;
import org.wendroff.io.write.ResultWriter;
import org.wendroff.port.Progress;
import org.wendroff.service.Backends;
import org.wendroff.service.Solvers;
import org.wendroff.service.UseCase;
import org.wendroff.value.InvalidInputException;

/** The borders between the modules. ArchUnit fails a rule that applies to no class. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.wendroff");
    private static final String APP = "org.wendroff.app..";
    private static final String CLI = "org.wendroff.cli..";
    private static final String WEB = "org.wendroff.web..";
    private static final String SERVICE = "org.wendroff.service..";
    private static final String IO = "org.wendroff.io..";
    private static final String DOUBLES = "org.wendroff.doubles..";
    private static final String APFLOAT = "org.wendroff.apfloat..";
    private static final String SYMBOLIC = "org.wendroff.symbolic..";
    private static final DescribedPredicate<JavaClass> DOMAIN = resideInAPackage("org.wendroff..")
            .and(not(resideInAnyPackage(APP, CLI, WEB, SERVICE, IO, DOUBLES, APFLOAT, SYMBOLIC)));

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
                .resideOutsideOfPackages(APP, CLI, WEB, SERVICE, IO)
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
        "com.sun.net.httpserver..," + WEB,
        "org.apache.commons.csv..," + IO,
        "com.google.inject..," + APP,
        "jakarta.inject..," + APP,
        "picocli..," + CLI,
        "me.tongfei..," + CLI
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
    void onlyTheFilesAndThePageSpeakJson() {
        noClasses()
                .that()
                .resideOutsideOfPackages(IO, WEB)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml..")
                .check(ALL);
    }

    @Test
    void thePagesServerNeitherOpensAFileNorCallsTheSolver() {
        noClasses()
                .that()
                .resideInAPackage(WEB)
                .should()
                .dependOnClassesThat(resideInAPackage("java.nio.file..")
                        .or(nameMatching("java\\.io\\.(File|RandomAccessFile).*"))
                        .or(DOMAIN.and(not(belongToAnyOf(Progress.class, InvalidInputException.class)))))
                .check(ALL);
    }

    /** No other command then loads the server's classes. */
    @Test
    void onlyThePagesHostNamesItsServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage(WEB)
                .and()
                .doNotBelongToAnyOf(PageHost.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(WEB)
                .check(ALL);
    }

    @Test
    void theAppAndTheAdaptersUseOnlyWhatTheDomainExports() {
        noClasses()
                .that()
                .resideInAnyPackage(APP, CLI, WEB, SERVICE, IO, SYMBOLIC)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.wendroff.internal..")
                .check(ALL);
    }

    @Test
    void theAppAndItsFilesNameNoBackend() {
        noClasses()
                .that()
                .resideInAnyPackage(APP, CLI, WEB, SERVICE, IO)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ExactBackend.class)
                .check(ALL);
    }

    @Test
    void eachAdapterIsUsedOnlyByThoseThatDriveIt() {
        layeredArchitecture()
                .consideringAllDependencies()
                .layer("app")
                .definedBy(APP)
                .layer("cli")
                .definedBy(CLI)
                .layer("web")
                .definedBy(WEB)
                .layer("service")
                .definedBy(SERVICE)
                .layer("io")
                .definedBy(IO)
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("app", "cli", "web")
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("app", "cli", "service")
                .check(ALL);
    }

    @Test
    void onlyTheServiceWordsWhatTheDomainSays() {
        noClasses()
                .that(resideInAnyPackage(APP, CLI, WEB, SERVICE, IO).and(not(name("org.wendroff.service.Wording"))))
                .should()
                .accessTargetWhere(target(owner(DOMAIN)).and(target(nameMatching("reason|failure|warnings|shortfall"))))
                .check(ALL);
    }

    @Test
    void everyFormatAndEveryUseCaseIsOnOffer() {
        var solvers = new Solvers(() -> new Backends(Map.of(), "none", "none"));
        List<String> offered = Stream.concat(ServiceModule.formats().stream(), ServiceModule.useCases(solvers).stream())
                .map(part -> part.getClass().getName())
                .toList();
        assertThat(Stream.of(ResultWriter.class, UseCase.class)
                        .flatMap(port -> ALL.get(port).getAllSubclasses().stream()))
                .map(JavaClass::getName)
                .containsExactlyInAnyOrderElementsOf(offered);
    }

    @Test
    void onlyTheSolverChoosesAGeometry() {
        for (String geometry :
                List.of("org.wendroff.internal.geometry.line", "org.wendroff.internal.geometry.circle")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(geometry)
                    .and()
                    .doNotBelongToAnyOf(Solver.class)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(geometry)
                    .check(ALL);
        }
    }

    @Test
    void noStepAsksWhichGeometryOrTierItHas() {
        assertThat(
                        ALL.that(resideInAPackage("org.wendroff.internal..")).stream()
                                .flatMap(type -> type.getInstanceofChecks().stream())
                                .filter(
                                        check -> check.getRawType()
                                                .getName()
                                                .matches(
                                                        ".*(Line|Circle|Context|Route|Chart|Recurrence|Operator|Coefficients|Builder|Field|Run)")))
                .isNotEmpty()
                .allSatisfy(check ->
                        assertThat(check.getOwner().getFullName()).startsWith("org.wendroff.internal.route.Route.of("));
    }

    /** Those listed choose the route, or test what a caller has posed. */
    @ParameterizedTest
    @CsvSource({
        "rounded, Route RuleSolver ForwardProblem Eigenvalues PredictorSpectra",
        "isOnCircle|isAngle, Problems GivenJacobi GivenCmv FrequencySteps"
    })
    void onlyTheWaysInAskForTheRouteOrTheGeometry(String question, String askers) {
        assertThat(ALL.that(resideInAPackage("org.wendroff.internal..")).stream()
                        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                        .filter(call -> call.getName().matches(question)
                                && call.getTarget().getRawParameterTypes().isEmpty())
                        .map(call -> call.getOriginOwner().getSimpleName()))
                .hasSameElementsAs(List.of(askers.split(" ")));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
    }
}
