package dev.ehrhart.cli;

import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.terminal.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Runs typical commands on small inputs, so that the JVM can archive the classes that they load
 * and, where it is able to, the profiles of their methods. No result is kept.
 */
public final class Rehearsal {
  private static final String POINTS = "# points\n0 0 0\n3/2 1 0\n1 0 7\n0 5 1\n-9 4 1\n1 1 1\n";
  private static final String CONSTRAINTS =
      "amb_space 3\ninhom_equations 1\n211 301 523 -1\ninhom_inequalities 1\n1 1 0 0\nnonnegative\n";
  private static final String VERTICES =
      "amb_space 2\nvertices 4\n0 0 1\n500 1 2\n1 400 1\n300 302 1\n";

  // A table with two rows and three columns, whose matrix is totally unimodular.
  private static final String TABLE =
      "a, b, c, d, e, f >= 0; a + b + c = 3; d + e + f = 2; a + d = 1; b + e = 2; c + f = 2";

  private static final String NEST = "[N, M] -> { [i, j] : 0 <= i < N and i <= 2j < M }";
  // The same in PolyLib's form.
  private static final String NEST_ROWS =
      "4 6\n1 1 0 0 0 0\n1 -1 0 1 0 -1\n1 -1 2 0 0 0\n1 0 -2 0 1 -1\n\n0 4\n";

  // Several times what any job needs.
  private static final String LONGEST_JOB = "3s";

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("ehrhart", ".in");
    try {
      for (String text : List.of(CONSTRAINTS, VERTICES)) {
        Files.writeString(file, text);
        run("", "series", file.toString(), "--format", "json");
        run(
            "",
            "count",
            file.toString(),
            "1e30",
            "7/3",
            "-1",
            "sqrt(2)",
            "--method",
            "vertex-cones");
        run("", "count", file.toString(), "5", "7/3", "--interior", "--timeout", "1h");
      }
    } finally {
      Files.delete(file);
    }
    run(POINTS, "-");
    run(POINTS, "-", "--format", "json", "--interior", "--threads", "2");
    run(POINTS, "-", "--integer");
    run(POINTS, "series", "-");
    run(POINTS, "info", "-");
    run("", "count", "-e", "x >= 0; y >= 0; 2x + 3y <= 7/2", "pi", "0..3");
    run("", "count", "-e", TABLE, "2", "--method", "sweep");
    run("", "series", "-e", TABLE, "--method", "sweep");
    run("", "count", "-e", TABLE, "2", "--method", "enumeration");
    run(POINTS, "count", "-", "1", "--method", "enumeration");
    run("", "series", "-e", TABLE);
    run("", "points", "-e", TABLE, "--sample", "2");
    run("", "points", "-e", TABLE, "--format", "csv");
    run(POINTS, "points", "-", "--limit", "2");
    run("", "series", "-e", "x, y >= 0; 2x + 3y < 7; x != y or x > 1");
    run("", "count", "-e", "x, y >= 0; 2x + 3y < 7", "5", "--weight", "x*y^2");
    run(POINTS, "count", "-", "5", "--coefficient", "1");
    run(POINTS, "volume", "-", "--weight", "x1^2");
    run("", "volume", "-e", TABLE, "--normalized");
    // A product, with a factor that presolve shrinks.
    run("", "count", "-e", "0 <= w <= 2; x, y, z >= 0; 3x + 4y + 200z <= 15", "1");
    run("", "count", "-e", NEST, "10,20", "N=7/2,M=3");
    run("", "-e", NEST, "--format", "python");
    run(NEST_ROWS, "-", "--integer");
    rehearseInnerLoops();
    Main.main(new String[] {"--version"});
  }

  /**
   * Gives each method a few tenths of a second of work, on all threads, so that its profile is
   * typical.
   */
  private static void rehearseInnerLoops() {
    Random random = new Random(0);
    // Each job is its input, followed by its words.
    List<List<String>> jobs =
        List.of(
            List.of(rows(random, 32, 9, 3, ""), "series", "-"),
            List.of(rows(random, 18, 5, 15, ""), "series", "-"),
            List.of(rows(random, 6, 5, 150, ""), "series", "-"),
            List.of(rows(random, 6, 5, 90, "/6"), "count", "-", "100001/7"),
            List.of(
                "amb_space 6\ninhom_equations 1\n"
                    + rows(random, 1, 6, 90_000, "")
                    + " -1\nnonnegative",
                "count",
                "-",
                "1e9"),
            List.of(
                "amb_space 7\ninhom_inequalities 3\n"
                    + rows(random, 3, 7, 9, "").replaceAll("\\d+", "-$0").replace("\n", " 29\n")
                    + "nonnegative",
                "count",
                "-",
                "100001/3"),
            List.of("", "series", "-e", squares(4), "--method", "vertex-cones"),
            List.of("", "count", "-e", squares(5), "9", "--method", "sweep"),
            List.of("", "info", "-e", squares(4)),
            List.of("", "series", "-e", squares(4)),
            List.of("", "count", "-e", squares(5), "1e9"),
            List.of("", "volume", "-e", squares(4)));
    for (List<String> job : jobs) {
      // Without the jars of the fast backends these jobs take hours, so the first failure ends
      // them.
      List<String> words = new ArrayList<>(job.subList(1, job.size()));
      words.addAll(List.of("--timeout", LONGEST_JOB));
      if (run(job.get(0), words.toArray(new String[0])) != ExitCode.DONE) {
        return;
      }
    }
  }

  /** Returns lines of numbers from 1 to a bound, each followed by a suffix. */
  private static String rows(Random random, int count, int length, int bound, String suffix) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= count * length; i++) {
      text.append(1 + random.nextInt(bound)).append(suffix).append(i % length == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  /** Returns the constraints of the squares whose rows, columns and main diagonal have one sum. */
  private static String squares(int side) {
    StringBuilder text = new StringBuilder();
    StringJoiner diagonal = new StringJoiner(" + ", "", " = 1");
    for (int i = 0; i < side; i++) {
      StringJoiner row = new StringJoiner(" + ", "", " = 1; ");
      StringJoiner column = new StringJoiner(" + ", "", " = 1; ");
      for (int j = 0; j < side; j++) {
        row.add("x" + i + j);
        column.add("x" + j + i);
        text.append("x").append(i).append(j).append(" >= 0; ");
      }
      diagonal.add("x" + i + i);
      text.append(row).append(column);
    }
    return text.append(diagonal).toString();
  }

  private static int run(String input, String... words) {
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    return Cli.run(
        new Console(
            in,
            OutputStream.nullOutputStream(),
            System.err,
            false,
            false,
            Optional.empty(),
            code -> {}),
        List.of(words));
  }
}
