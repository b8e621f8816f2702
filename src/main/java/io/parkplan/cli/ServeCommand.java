package io.parkplan.cli;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.model.InvalidInputException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigValidationException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Boots the Quarkus app in this process. No other command does. */
@Command(
    description = "Start the dashboard and the REST API.",
    footer = {
      "",
      "Environment:",
      "  PARKPLAN_TOKEN          The API token. Needed for any --host but loopback.",
      "  PARKPLAN_DATABASE_URL   jdbc:postgresql://HOST:5432/DATABASE, in place of --data;",
      "                          with PARKPLAN_DATABASE_USER and PARKPLAN_DATABASE_PASSWORD.",
      "docs/service.md has the limits and the routes."
    })
final class ServeCommand implements Callable<Integer> {
  private static final String APPLICATION = "/io/quarkus/runner/ApplicationImpl.class";
  private static final int LAST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "${env:PARKPLAN_PORT:-8080}",
      description = "The port; 0 takes any free one. Default: 8080.")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "${env:PARKPLAN_HOST:-127.0.0.1}",
      description = "The address to listen on. Default: 127.0.0.1, this machine alone.")
  private String host = "";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:PARKPLAN_DATA:-parkplan-data}",
      description = "The folder for saved parks and results. Default: parkplan-data.")
  private Path data = Path.of("");

  @Option(names = "--verbose", description = "Log each request.")
  private boolean verbose;

  @Override
  public Integer call() {
    if (ServeCommand.class.getResource(APPLICATION) == null) {
      throw new InvalidInputException(
          "", "the web app is not on the class path; start it with the parkplan launcher");
    }
    checkAddress();
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    System.setProperty("parkplan.host", host);
    System.setProperty("parkplan.port", Integer.toString(port));
    // In a setting, a dollar sign would start an expression.
    System.setProperty("parkplan.data", data.toAbsolutePath().toString().replace("$", "\\$"));
    if (verbose) {
      System.setProperty("quarkus.http.access-log.enabled", "true");
      System.setProperty("quarkus.log.category.\"io.quarkus\".level", "INFO");
    }
    AtomicReference<@Nullable Throwable> failed = new AtomicReference<>();
    Quarkus.run(null, (status, failure) -> failed.set(failure));
    Throwable failure = failed.get();
    if (failure != null) {
      throw explain(failure);
    }
    return ExitStatus.DONE;
  }

  /** Fails in a moment, where Quarkus would take seconds to find out. */
  private void checkAddress() {
    if (port < 0 || port > LAST_PORT) {
      throw new InvalidInputException("--port", port + " is out of range; give 0 to " + LAST_PORT);
    }
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getByName(host), port));
    } catch (IOException e) {
      throw new InvalidInputException(
          "",
          "cannot listen on %s:%d (%s); give another --port or --host"
              .formatted(host, port, e.getMessage()));
    }
  }

  /** A setting that is refused is the user's to correct; anything else is a fault. */
  private static RuntimeException explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConfigurationException || cause instanceof ConfigValidationException) {
        return new InvalidInputException("", String.valueOf(cause.getMessage()));
      }
    }
    return new IllegalStateException("the service did not start: " + failure, failure);
  }
}
