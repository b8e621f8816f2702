package io.parkplan.cli.plan;

import io.parkplan.io.BundledParks;
import java.io.File;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps an option whose value may be left out from taking the problem's name for its value. */
final class OptionalValue implements IParameterPreprocessor {
  // The interface is picocli's, and so is its choice of Stack.
  @SuppressWarnings("JdkObsolete")
  @Override
  public boolean preprocess(
      Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
    boolean attached = "=".equals(info.get("separator"));
    if (!attached && !args.isEmpty() && isProblem(args.peek())) {
      args.push(((OptionSpec) option).fallbackValue());
    }
    return false;
  }

  private static boolean isProblem(String word) {
    return BundledParks.names().contains(word) || new File(word).isFile();
  }
}
