package dev.earshot.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(Stream.of(
                            "contracts",
                            "service-kit",
                            "api-gateway",
                            "embedding",
                            "dataset-service",
                            "audience-service",
                            "research-service",
                            "pipeline-worker",
                            "launcher")
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    @Test
    void servicesShareNoCodeButTheContractsAndTheKit() {
        slices().matching("dev.earshot.(gateway|datasets|audiences|research|worker|launcher)..")
                .should()
                .notDependOnEachOther()
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("dev.earshot.kit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..gateway..",
                        "..datasets..",
                        "..audiences..",
                        "..research..",
                        "dev.earshot.worker..",
                        "..launcher..")
                .check(CODE);
    }

    @Test
    void contractsNeedNoFramework() {
        classes()
                .that()
                .resideInAPackage("dev.earshot.contracts..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.earshot.contracts..", "java..", "com.fasterxml.jackson..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void oneClientMakesAllOutsideCalls() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.earshot.kit.outside", "dev.earshot.launcher..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\.HttpClient|URLConnection|URL|Socket)")
                .check(CODE);
    }

    @Test
    void nothingIsInjectedIntoAField() {
        noFields().should().beAnnotatedWith("jakarta.inject.Inject").check(CODE);
    }
}
