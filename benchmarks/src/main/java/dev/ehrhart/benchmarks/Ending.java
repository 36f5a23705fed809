package dev.ehrhart.benchmarks;

/** How the run of a program ended, or why there was none. */
enum Ending {
  ANSWERED("answered"),
  /** Our answer to a problem whose answer is not known, where no peer gave the same. */
  UNCONFIRMED("unconfirmed"),
  STOPPED("stopped"),
  /** By a signal that we did not send. */
  CRASHED("crashed"),
  /** With an error code of its own. */
  REFUSED("refused"),
  WRONG("wrong answer"),
  NOT_APPLICABLE("not applicable"),
  NOT_INSTALLED("not installed");

  final String words;

  Ending(String words) {
    this.words = words;
  }
}
