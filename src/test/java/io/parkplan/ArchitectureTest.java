package io.parkplan;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the data to one direction: file, model, schedule, engine, plan, output. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Planner.class.getProtectionDomain().getCodeSource().getLocation());

  /** The packages of the library jar, as pom.xml lists them. */
  private static final String[] LIBRARY = {
    "io.parkplan",
    "io.parkplan.model",
    "io.parkplan.schedule",
    "io.parkplan.engine..",
    "io.parkplan.io",
    "io.parkplan.guest",
    "io.parkplan.crowd"
  };

  private static void mayUseOnly(String user, String... used) {
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(user, "java..", "org.jspecify..").or(resideInAnyPackage(used)))
        .check(SOURCE);
  }

  private static void onlyUsers(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(SOURCE);
  }

  @Test
  void theCoreIsPlainJavaInLayers() {
    mayUseOnly("io.parkplan.model");
    mayUseOnly("io.parkplan.schedule", "io.parkplan.model");
    mayUseOnly("io.parkplan.engine", "io.parkplan.model", "io.parkplan.schedule");
    mayUseOnly("io.parkplan", "io.parkplan.model", "io.parkplan.schedule", "io.parkplan.engine..");
  }

  @Test
  void filesKnowOnlyTheModel() {
    mayUseOnly("io.parkplan.io", "io.parkplan.model", "com.fasterxml.jackson..");
  }

  @Test
  void enginesKnowNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("io.parkplan.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.parkplan", "io.parkplan.io..")
        .check(SOURCE);
  }

  @Test
  void nothingDependsOnTheCommandLineOrTheWeb() {
    onlyUsers("io.parkplan.cli..", "io.parkplan.cli..");
    onlyUsers("io.parkplan.web..", "io.parkplan.web..");
  }

  @Test
  void eachFrameworkStaysInItsPackages() {
    onlyUsers("io.jenetics..", "io.parkplan.engine.genetic");
    onlyUsers("ai.timefold..", "io.parkplan.engine.timefold..", "io.parkplan.comparison..");
    onlyUsers("picocli..", "io.parkplan.cli");
    onlyUsers("io.quarkus..", "io.parkplan.web..", "io.parkplan.cli");
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.parkplan.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideInAnyPackage(LIBRARY)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(LIBRARY)
                .or(resideInAnyPackage("java..", "javax.xml..", "org.xml..", "org.jspecify.."))
                .or(resideInAnyPackage("ai.timefold.solver.core..", "io.micrometer.core.."))
                .or(resideInAnyPackage("io.jenetics..", "com.fasterxml.jackson..")))
        .check(SOURCE);
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses().that().resideInAnyPackage(LIBRARY).should(ACCESS_STANDARD_STREAMS).check(SOURCE);
  }
}
