package io.parkplan.engine.timefold;

import java.util.Optional;
import java.util.function.Supplier;

/** Turns the failures of a Timefold that Parkplan was not built for into one message. */
final class TimefoldVersion {
  private static final String BUILT_FOR = "1.32";

  private TimefoldVersion() {}

  /** Does work that uses Timefold's internal classes. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (LinkageError | TypeNotPresentException e) {
      throw new IllegalStateException(message(), e);
    }
  }

  /** The same, for work that cannot fail on the right version, whatever a user or a host gives. */
  static <T> T guardStrictly(Supplier<T> work) {
    return guard(
        () -> {
          try {
            return work.get();
          } catch (IllegalArgumentException | IllegalStateException e) {
            throw found().filter(version -> !version.startsWith(BUILT_FOR + ".")).isPresent()
                ? new IllegalStateException(message(), e)
                : e;
          }
        });
  }

  private static String message() {
    return "Parkplan's Timefold engines cannot run on %s; put ai.timefold.solver:timefold-solver-core %s on the class path, or choose the engine pga, apga or exact"
        .formatted(
            found().map(version -> "Timefold Solver " + version).orElse("this Timefold Solver"),
            BUILT_FOR);
  }

  private static Optional<String> found() {
    try {
      Class<?> type =
          Class.forName(
              "ai.timefold.solver.core.api.solver.SolverFactory",
              false,
              TimefoldVersion.class.getClassLoader());
      return Optional.ofNullable(type.getPackage().getImplementationVersion());
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
