package io.parkplan;

/**
 * Timefold logs through SLF4J, which complains on standard error if the host has no logger. Such a
 * host wants no logs, so the complaint is turned off. Any other host's set-up is left alone.
 */
final class QuietLogging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";
  private static final String LOGGERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

  private QuietLogging() {}

  static void unlessHostLogs() {
    if (System.getProperty(VERBOSITY) == null
        && QuietLogging.class.getClassLoader().getResource(LOGGERS) == null) {
      System.setProperty(VERBOSITY, "ERROR");
    }
  }
}
