package dev.ehrhart.cli;

/** The exit codes, which scripts rely on. Of several, the highest is reported. */
final class ExitCode {
  static final int DONE = 0;
  static final int DISAGREEMENT = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;
  static final int DEFECT = 70;
  static final int INTERRUPTED = 130;

  static final String SUMMARY =
      "0 done, 1 disagreement, 2 bad usage or input, 3 limit or timeout, 70 defect.";

  private ExitCode() {}
}
