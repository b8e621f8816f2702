package io.parkplan.cli;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says why a command failed, and picks the exit status. */
final class Failures {
  private Failures() {}

  static int report(Throwable thrown, boolean verbose, PrintWriter err) {
    Throwable failure = unwrap(thrown);
    if (verbose) {
      failure.printStackTrace(err);
    }
    if (failure instanceof InvalidInputException invalid) {
      invalid.errors().forEach(error -> print(error.toString(), err));
    } else if (failure instanceof ParameterException usage) {
      print(describe(usage), err);
    } else if (failure instanceof IOException io) {
      print(describe(io), err);
    } else {
      print(
          failure instanceof OutOfMemoryError
              ? "out of memory; give Java more, as in JAVA_OPTS=-Xmx2g"
              : "a fault in Parkplan: " + failure + "; --verbose shows where, for a bug report",
          err);
      return ExitStatus.FAULT;
    }
    return ExitStatus.BAD_INPUT;
  }

  private static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof ExecutionException
            || failure instanceof UncheckedIOException
            || failure instanceof CompletionException;
    return wrapper && cause != null ? unwrap(cause) : failure;
  }

  private static String describe(ParameterException usage) {
    String message = String.valueOf(usage.getMessage());
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += " (did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?)";
    }
    return message + "; see " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder; check the path";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied; check its rights, or use another path";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + ": a file is in the way; move it, or use another path";
    }
    return failure.getMessage() + "; check the path and the space on the disk";
  }

  private static void print(String message, PrintWriter err) {
    err.println("error: " + Terminal.safe(message));
  }
}
