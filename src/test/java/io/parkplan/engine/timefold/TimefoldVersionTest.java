package io.parkplan.engine.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Problem;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimefoldVersionTest {
  /** Plans with the default engine and then with pga, and gives what each said. */
  public static final class Host implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      Problem problem = RandomParks.generate(5, 1);
      PlanOptions options = PlanOptions.defaults().withBudget(Budget.effort(100));
      return List.of(
          catchThrowableOfType(
                  IllegalStateException.class, () -> Planner.create().plan(problem, options))
              .getMessage(),
          "feasible: " + Planner.create().plan(problem, options.withEngine("pga")).feasible());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ai.timefold.solver.core.impl.solver.recaller.",
        "ai.timefold.solver.core.api.score.buildin.",
        "ai.timefold."
      })
  void aTimefoldThatLacksClassesGivesOneMessageAndLeavesTheOtherEngines(String missing)
      throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.startsWith(missing)) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      Thread.currentThread().setContextClassLoader(loader);
      List<?> said =
          (List<?>)
              ((Supplier<?>) loader.loadClass(Host.class.getName()).getConstructor().newInstance())
                  .get();

      assertThat(said.get(0).toString()).contains("cannot run on", "timefold-solver-core 1.32");
      assertThat(said.get(1)).isEqualTo("feasible: true");
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
  }
}
