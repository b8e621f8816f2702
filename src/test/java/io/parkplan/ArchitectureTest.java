package io.parkplan;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the data to one direction: file, model, schedule, engine, plan, output. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Planner.class.getProtectionDomain().getCodeSource().getLocation());

  /** The packages of the library jar, as pom.xml lists them. */
  private static final String[] LIBRARY = {
    "io.parkplan",
    "io.parkplan.model..",
    "io.parkplan.schedule..",
    "io.parkplan.engine..",
    "io.parkplan.lookup",
    "io.parkplan.io",
    "io.parkplan.io.format",
    "io.parkplan.io.json",
    "io.parkplan.text",
    "io.parkplan.guest..",
    "io.parkplan.waits",
    "io.parkplan.crowd",
    "io.parkplan.crowd.equilibrium",
    "io.parkplan.crowd.simulation",
    "io.parkplan.crowd.staffing",
    "io.parkplan.crowd.calibration",
    "io.parkplan.crowd.shifts",
    "io.parkplan.io.importer..",
    "io.parkplan.io.export"
  };

  private static final int MOST_FILES_IN_A_FOLDER = 30;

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
    mayUseOnly("io.parkplan.model..");
    mayUseOnly("io.parkplan.lookup", "io.parkplan.model..");
    mayUseOnly("io.parkplan.text", "io.parkplan.model");
    mayUseOnly(
        "io.parkplan.guest..",
        "io.parkplan.model..",
        "io.parkplan.lookup",
        "io.parkplan.schedule",
        "io.parkplan.waits");
    mayUseOnly("io.parkplan.waits", "io.parkplan.model..", "io.parkplan.schedule");
    mayUseOnly("io.parkplan.schedule", "io.parkplan.model", "io.parkplan.model.signs");
    mayUseOnly("io.parkplan.schedule.explain", "io.parkplan.model", "io.parkplan.schedule");
    mayUseOnly("io.parkplan.engine", "io.parkplan.model", "io.parkplan.schedule");
    mayUseOnly(
        "io.parkplan",
        "io.parkplan.model",
        "io.parkplan.schedule..",
        "io.parkplan.engine..",
        "io.parkplan.waits");
  }

  @Test
  void filesKnowOnlyTheModel() {
    String[] layers = {
      "io.parkplan.model..",
      "com.fasterxml.jackson..",
      "io.parkplan.text",
      "io.parkplan.io.json",
      "io.parkplan.io.format",
      "io.parkplan.io"
    };
    for (int layer = 3; layer < layers.length; layer++) {
      mayUseOnly(layers[layer], Arrays.copyOf(layers, layer));
    }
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
    onlyUsers("ai.timefold.solver..impl..", "io.parkplan.engine.timefold.bridge");
    onlyUsers("picocli..", "io.parkplan.cli..");
    onlyUsers("io.quarkus..", "io.parkplan.web..", "io.parkplan.cli");
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.parkplan.(*)..").should().beFreeOfCycles().check(SOURCE);
    // A supported package and its helpers below it use each other; the helpers form no cycle.
    slices().matching("io.parkplan.(*).(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aFolderFitsOnAScreen() {
    Map<String, Long> files =
        SOURCE.stream()
            .filter(JavaClass::isTopLevelClass)
            .filter(type -> !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    assertThat(files)
        .allSatisfy(
            (name, count) ->
                assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES_IN_A_FOLDER));
  }

  @Test
  void aNameMeansOneType() {
    assertThat(SOURCE.stream().map(JavaClass::getSimpleName))
        .filteredOn(name -> !Set.of("", "package-info", "Builder").contains(name))
        .doesNotHaveDuplicates();
  }

  @Test
  void theLibraryNeedsAnOptionalDependencyOnlyBehindAGuard() {
    classes()
        .that()
        .resideInAnyPackage(LIBRARY)
        .and()
        .haveNameNotMatching(
            ".*\\.(Worksheet|WorkbookParts|Encodings|CalendarEvents|CalendarZone)(\\$.*)?")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(LIBRARY)
                .or(resideInAnyPackage("java..", "javax.xml..", "org.xml..", "org.jspecify.."))
                .or(resideInAnyPackage("ai.timefold.solver.core..", "io.micrometer.core.."))
                .or(
                    resideInAnyPackage(
                        "io.jenetics..", "com.fasterxml.jackson..", "org.apache.commons.csv..")))
        .check(SOURCE);
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses().that().resideInAnyPackage(LIBRARY).should(ACCESS_STANDARD_STREAMS).check(SOURCE);
  }
}
