package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.terminal.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/** What one command line did, run in this JVM or in a process of its own. */
record Outcome(int code, String out, String err) {
  static final String TETRAHEDRON = "0 0 0; 1 1 0; 1 0 1; 0 1 1";

  /** The root of the checkout. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static Outcome of(String... words) {
    return of("", false, words);
  }

  static Outcome of(String input, boolean terminal, String... words) {
    return run(input, terminal, new ByteArrayOutputStream(), words);
  }

  /** Runs as on a terminal, and interrupts the command when standard error first shows a text. */
  static Outcome interruptedOnceItShows(String text, String... words) {
    Thread command = Thread.currentThread();
    ByteArrayOutputStream screen =
        new ByteArrayOutputStream() {
          private boolean shown;

          @Override
          public synchronized void flush() {
            if (!shown && this.toString(StandardCharsets.UTF_8).contains(text)) {
              shown = true;
              command.interrupt();
            }
          }
        };
    try {
      return run("", true, screen, words);
    } finally {
      Thread.interrupted();
    }
  }

  private static Outcome run(
      String input, boolean terminal, ByteArrayOutputStream err, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // A halt would end a real process, so nothing that comes after it counts.
    CompletableFuture<Outcome> outcome = new CompletableFuture<>();
    IntConsumer end =
        code ->
            outcome.complete(
                new Outcome(
                    code,
                    out.toString(StandardCharsets.UTF_8),
                    err.toString(StandardCharsets.UTF_8)));
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            terminal,
            terminal,
            Optional.empty(),
            end);
    end.accept(Cli.run(console, List.of(words)));
    return outcome.join();
  }

  /** Prepares the command in a new JVM with one more option of its own. */
  static ProcessBuilder process(String javaOption, String... words) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(words));
    return new ProcessBuilder(command);
  }

  static Outcome of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path err = Files.createTempFile("ehrhart", ".err");
    try {
      Process process = builder.redirectError(Redirect.to(err.toFile())).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Outcome(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  /** Returns the output of a run that must have succeeded. */
  String result() {
    assertThat(code).as(err).isZero();
    return out;
  }

  void assertRefused(int expectedCode, String... phrases) {
    assertThat(err).contains(phrases).doesNotContain("\tat ");
    assertThat(code).as(err).isEqualTo(expectedCode);
    assertThat(out).isEmpty();
  }
}
