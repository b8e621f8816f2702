package io.parkplan.cli;

import java.util.Arrays;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Silences the libraries' logs, or sends them to standard error. It must run before any logs. */
final class Logging {
  private Logging() {}

  static void configure(boolean verbose) {
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    if (!verbose) {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("org.jboss.logging.provider", "slf4j");
      return;
    }
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tT.%1$tL %4$s %5$s%6$s%n");
    Handler console = new ConsoleHandler();
    console.setFormatter(new SimpleFormatter());
    Logger root = Logger.getLogger("");
    Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
    root.setLevel(Level.INFO);
    root.addHandler(console);
  }
}
