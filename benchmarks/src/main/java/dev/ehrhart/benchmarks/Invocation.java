package dev.ehrhart.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A whole process to time.
 *
 * @param input the text of its standard input, which is also the file {@code input.in} in its
 *     folder
 * @param isRight judges the folder that it ran in, where the file {@code stdout} has its output
 */
record Invocation(
    List<String> command, String input, Map<String, String> environment, Judge isRight) {
  static final String INPUT = "input.in";
  static final String OUTPUT = "stdout";
  // The launcher as it is installed, without the checkout's search for changed sources.
  static final String PRODUCT =
      Path.of(System.getenv().getOrDefault("EHRHART", "target/launcher/bin/ehrhart"))
          .toAbsolutePath()
          .toString();

  interface Judge {
    boolean test(Path folder) throws IOException;
  }

  /** Runs the product, and judges its standard output. */
  static Invocation ehrhart(Predicate<String> isRight, String... words) {
    List<String> command = new ArrayList<>(List.of(PRODUCT));
    command.addAll(List.of(words));
    return new Invocation(
        command, "", Map.of(), folder -> isRight.test(Files.readString(folder.resolve(OUTPUT))));
  }

  /** Starts a JVM on a program that does nothing, which is compiled into a folder. */
  static Invocation bareJvm(Path scratch) throws IOException {
    Path idle =
        Files.writeString(
            scratch.resolve("Idle.java"),
            "class Idle { public static void main(String[] args) {} }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, idle.toString());
    return new Invocation(
        List.of("java", "-cp", scratch.toString(), "Idle"),
        "",
        Map.of(),
        folder -> Files.size(folder.resolve(OUTPUT)) == 0);
  }

  static String lastLine(Path file) throws IOException {
    String text = Files.readString(file).strip();
    return text.substring(text.lastIndexOf('\n') + 1).strip();
  }

  Invocation with(String... words) {
    return new Invocation(
        Stream.concat(command.stream(), Stream.of(words)).toList(), input, environment, isRight);
  }

  Invocation withProgram(Path program) {
    List<String> words = new ArrayList<>(command);
    words.set(0, program.toString());
    return new Invocation(words, input, environment, isRight);
  }

  /** Also collects the output of every run, by any copy of the result, which must be the same. */
  Invocation printingTheSame(Set<String> outputs) {
    return new Invocation(
        command,
        input,
        environment,
        folder -> {
          outputs.add(Files.readString(folder.resolve(OUTPUT)));
          return outputs.size() == 1 && isRight.test(folder);
        });
  }

  Invocation withJavaOption(String option) {
    return new Invocation(command, input, Map.of("EHRHART_JAVA_OPTS", option), isRight);
  }
}
