package io.parkplan.cli;

import io.parkplan.cli.options.Converters;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.StandardOutput;
import io.parkplan.engine.timefold.TimefoldEngine;
import io.parkplan.model.Internal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs one command. Results go to standard output and all else to standard error, in UTF-8. */
@Internal
public final class Main {
  private static final String VERBOSE = "--verbose";

  private Main() {}

  /** Runs the command that the arguments name, and ends the process with its status. */
  public static void main(String[] args) {
    if (args.length == 0 || !args[0].equals("serve")) {
      Logging.configure(List.of(args).contains(VERBOSE));
    }
    prepareDefaultEngine(List.of(args));
    StandardOutput stdout = new StandardOutput();
    PrintWriter out = new PrintWriter(stdout, true, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    int status = run(List.of(args), out, err);
    System.exit(stdout.failure().map(e -> Failures.report(e, false, err)).orElse(status));
  }

  /** Timefold takes about as long to set up as the arguments and the park do to read. */
  private static void prepareDefaultEngine(List<String> args) {
    boolean plans = args.size() > 1 && List.of("plan", "evaluate").contains(args.get(0));
    for (String arg : args) {
      plans &=
          !arg.startsWith("--engine")
              && !arg.startsWith("--solver-config")
              && !arg.equals("--no-compare");
    }
    if (plans) {
      Thread thread = new Thread(() -> TimefoldEngine.tuned().prepare(), "prepare-timefold");
      thread.setDaemon(true);
      // The search meets the same fault, and reports it properly.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }

  /** Runs a command and returns its exit status. */
  static int run(List<String> args, PrintWriter out, PrintWriter err) {
    try {
      return dispatch(args, out, err);
    } catch (Exception | VirtualMachineError | LinkageError e) {
      return Failures.report(e, args.contains(VERBOSE), err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int dispatch(List<String> args, PrintWriter out, PrintWriter err)
      throws ClassNotFoundException {
    if (args.isEmpty()) {
      err.print(Commands.overview());
      return ExitStatus.BAD_INPUT;
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "help", "--help", "-h" -> {
        if (!rest.isEmpty() && !rest.get(0).startsWith("-")) {
          return dispatch(Stream.concat(rest.stream(), Stream.of("--help")).toList(), out, err);
        }
        out.print(Commands.overview());
      }
      case "version", "--version", "-V" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        out.println("parkplan " + Objects.requireNonNullElse(version, "(unpackaged build)"));
      }
      default -> {
        CommandLine command = configure(Commands.load(args.get(0))).setOut(out).setErr(err);
        ParseResult parsed = command.parseArgs(rest.toArray(String[]::new));
        return command.getExecutionStrategy().execute(parsed);
      }
    }
    return ExitStatus.DONE;
  }

  private static CommandLine configure(CommandLine command) {
    addCommonOptions(command);
    Converters.register(command);
    return command
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static void addCommonOptions(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    if (spec.findOption(VERBOSE) == null) {
      spec.addOption(
          OptionSpec.builder(VERBOSE).description("Log the work, and show stack traces.").build());
    }
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    command.getSubcommands().values().forEach(Main::addCommonOptions);
  }
}
