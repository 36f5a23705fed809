package dev.ehrhart.cli.options;

/** The exit codes, which scripts rely on. Of several, the highest is reported. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int DISAGREEMENT = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;
  public static final int DEFECT = 70;
  public static final int INTERRUPTED = 130;

  public static final String SUMMARY =
      "0 done, 1 disagreement, 2 bad usage or input, 3 limit or timeout, 70 defect.";

  private ExitCode() {}
}
