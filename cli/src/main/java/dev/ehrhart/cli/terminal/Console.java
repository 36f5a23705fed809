package dev.ehrhart.cli.terminal;

import dev.ehrhart.cli.options.Controls;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * All that a run knows of its process, so that tests can stand in for it.
 *
 * @param plugins the value of the environment variable for plugin folders
 * @param halt ends the process, for work that ignores its timeout
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Optional<String> plugins,
    IntConsumer halt) {
  /** Writes one line to standard error. */
  public void say(String message) {
    err.println("ehrhart: " + Controls.hidden(message));
  }
}
