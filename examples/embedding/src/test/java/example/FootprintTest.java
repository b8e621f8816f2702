package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.Planner;
import io.parkplan.model.Problem;
import java.io.File;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the library brings into a host. */
class FootprintTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "io.quarkus.runtime.Quarkus",
        "jakarta.ws.rs.Path",
        "jakarta.enterprise.inject.Produces",
        "picocli.CommandLine",
        "org.h2.Driver",
        "com.ibm.icu.text.CharsetDetector",
        "org.postgresql.Driver",
        "org.flywaydb.core.Flyway"
      })
  void bringsNoDependencyOfTheApp(String type) {
    assertThatThrownBy(() -> Class.forName(type)).isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void printsNothing() throws Exception {
    String java = ProcessHandle.current().info().command().orElseThrow();
    String classPath = System.getProperty("java.class.path");
    ProcessBuilder builder = new ProcessBuilder(java, "-cp", classPath, SilentHost.class.getName());
    builder.environment().clear();

    Process host = builder.redirectErrorStream(true).start();

    assertThat(host.getInputStream()).hasContent("");
    assertThat(host.waitFor()).isZero();
  }

  /** Runs in a process of its own, because loggers complain only once. */
  static final class SilentHost {
    public static void main(String[] args) {
      Planner.create().plan(Problem.of(HarbourPark.build()));
    }
  }

  @Test
  void holdsNoConfigurationOrPagesOfTheApp() throws Exception {
    File file = new File(Planner.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(file)) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .allMatch(
              name ->
                  name.matches("io/parkplan/.*|module-info.class|META-INF/(MANIFEST.MF|maven/.*)"))
          .noneMatch(name -> name.matches("io/parkplan/(cli|web)/.*"));
    }
  }
}
