package org.haccle4j.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.haccle4j.internal.codegen.Backend;
import org.haccle4j.internal.codegen.Backends;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries of modules and packages. It is here because this module sees all the others. */
class ArchitectureTest {
  private static final String INTERNAL = "org.haccle4j.internal.";
  private static final JavaClasses PRODUCT = product();

  private static JavaClasses product() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
        .importPackages("org.haccle4j");
  }

  @Test
  void modulesDependOnlyDownThePipeline() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("annotations")
        .definedBy("org.haccle4j.annotations")
        .layer("hir")
        .definedBy(INTERNAL + "hir..")
        .layer("harpoon")
        .definedBy(INTERNAL + "harpoon..")
        .layer("plan")
        .definedBy(INTERNAL + "plan..")
        .layer("protocols")
        .definedBy(INTERNAL + "protocols..")
        .layer("codegen")
        .definedBy(INTERNAL + "codegen..")
        .layer("processor")
        .definedBy(INTERNAL + "processor..")
        .layer("runtime")
        .definedBy("org.haccle4j.runtime..", INTERNAL + "runtime..")
        .layer("cli")
        .definedBy(INTERNAL + "cli..")
        .whereLayer("annotations")
        .mayNotAccessAnyLayer()
        .whereLayer("hir")
        .mayNotAccessAnyLayer()
        .whereLayer("harpoon")
        .mayOnlyAccessLayers("hir")
        .whereLayer("plan")
        .mayOnlyAccessLayers("hir", "harpoon")
        .whereLayer("protocols")
        .mayOnlyAccessLayers("hir", "plan")
        .whereLayer("codegen")
        .mayOnlyAccessLayers("hir", "plan")
        .whereLayer("processor")
        .mayOnlyAccessLayers("annotations", "hir", "harpoon", "plan", "codegen")
        .whereLayer("runtime")
        .mayOnlyAccessLayers("hir", "harpoon", "plan", "protocols")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.haccle4j.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRuntimeNamesNoProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "protocols..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            INTERNAL + "protocols.yao", INTERNAL + "protocols.gmw", INTERNAL + "protocols.rep3")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "com.github.javaparser.., processor.frontend..",
    "com.palantir.javapoet.., processor.facade..",
    "com.sun.source.., processor.host.. cli..",
    "javax.lang.model.., processor..",
    "javax.annotation.processing.., processor.. cli..",
    "org.eclipse.jetty.., cli.http..",
    "picocli.., cli.."
  })
  void aLibraryStaysInItsPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Arrays.stream(users.split(" ")).map(user -> INTERNAL + user).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void nothingUsesACompilersInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.tools..", "org.eclipse.jdt..", "org.eclipse.core..", "sun..")
        .check(PRODUCT);
  }

  @Test
  void theStagerAndTheFlowCheckerShareNoCodeSoOneBugIsNotEnoughToLeak() {
    slices()
        .matching(INTERNAL + "harpoon.(flow|stage)..")
        .should()
        .notDependOnEachOther()
        .check(PRODUCT);
  }

  @Test
  void eachBackEndHasAPackageOfItsOwnWithItsDriver() {
    for (Backend backend : Backends.all()) {
      backend
          .driver()
          .ifPresent(
              driver ->
                  assertThat(driver.getClass().getPackage())
                      .isEqualTo(backend.getClass().getPackage()));
    }
    classes()
        .that()
        .implement(INTERNAL + "codegen.Backend")
        .should()
        .resideInAPackage(INTERNAL + "codegen.*")
        .check(PRODUCT);
  }
}
