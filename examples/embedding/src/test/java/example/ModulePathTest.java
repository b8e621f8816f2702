package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host that is a module, requires only Parkplan, and has nothing on its class path. */
class ModulePathTest {
  private static final String HOST =
      """
      package host;

      import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
      import io.parkplan.*;
      import io.parkplan.engine.Budget;
      import io.parkplan.engine.timefold.model.Visit;
      import io.parkplan.io.*;
      import java.util.List;

      public class Main {
        record Avoid(String id) {}

        public static void main(String[] args) {
          var problem = BundledParks.load("disneysea-28");
          var table = io.parkplan.io.importer.ParkImport.of().withContent("t.csv", "name,minutes\\nA,3".getBytes());
          System.out.println("imported " + table.read("csv").problem().park().attractions().size());
          var planner = Planner.create().withFacts(List.of(new Avoid("none"))).withConstraints(
              factory -> List.of(factory.forEach(Visit.class).join(Avoid.class)
                  .filter((visit, avoid) -> visit.hasTag(avoid.id()))
                  .penalize(HardMediumSoftLongScore.ONE_HARD).asConstraint("Avoided")));
          for (String engine : args) {
            var options = PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(500));
            System.out.println(engine + " " + planner.plan(problem, options).feasible());
          }
        }
      }
      """;

  @TempDir Path root;

  @Test
  void plansWithEachKindOfEngine() throws Exception {
    String jars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .collect(Collectors.joining(File.pathSeparator));
    Path module =
        Files.writeString(
            root.resolve("module-info.java"), "module host { requires io.parkplan; }");
    Path main = Files.writeString(root.resolve("Main.java"), HOST);
    String out = root.resolve("out").toString();
    String[] javac = {"-p", jars, "-d", out, module.toString(), main.toString()};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac))
        .isZero();

    String java = ProcessHandle.current().info().command().orElseThrow();
    String path = out + File.pathSeparator + jars;
    Process host =
        new ProcessBuilder(
                java, "-p", path, "-m", "host/host.Main", "timefold", "timefold-native", "apga")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8).lines())
        .contains("imported 1", "timefold true", "timefold-native true", "apga true");
  }
}
