package io.parkplan.cli.terminal;

/** What the process ends with. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int INFEASIBLE = 3;

  private ExitStatus() {}
}
