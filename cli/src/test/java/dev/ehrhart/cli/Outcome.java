package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

/** What one command line did, run in this JVM or in a process of its own. */
record Outcome(int code, String out, String err) {
  static final String TETRAHEDRON = "0 0 0; 1 1 0; 1 0 1; 0 1 1";

  /** The root of the checkout. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static Outcome of(String... words) {
    return of("", false, words);
  }

  static Outcome of(String input, boolean terminal, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            terminal,
            terminal,
            Optional.empty(),
            code -> {});
    int code = Cli.run(console, List.of(words));
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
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
