package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the Python and compiles the LaTeX. A machine without those tools skips these tests, unless
 * the variable CI is set.
 */
class ExportsTest {
  // Full-dimensional with isolated values, off the origin, a point, and empty.
  private static final List<String> POLYTOPES =
      List.of("1 1/2; 5/2 1; 1 3", "1/2 0 1; 0 3/2 1; 2 2 1/3", "2/3", "x >= 1; x <= 0");
  private static final List<String> RATIONALS =
      List.of(
          "0",
          "1",
          "7/3",
          "2/5",
          "-5/2",
          "-4",
          "6",
          "18",
          "0.1",
          "1000000000000000000000000000001/2");
  private static final List<String> INTEGERS =
      List.of("0", "1", "2", "-7", "12", "1000000000000000000000000000001");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--interior",
        "formula",
        "formula --interior",
        "--integer",
        "--integer --interior"
      })
  void pythonAgreesWithCount(String job) throws Exception {
    require("python3");
    List<String> dilations = job.contains("--integer") ? INTEGERS : RATIONALS;
    for (String polytope : POLYTOPES) {
      String counts =
          run(
              ("count "
                  + String.join(" ", dilations)
                  + (job.contains("--interior") ? " --interior" : "")),
              polytope);
      assertThat(python(run(job + " --format python", polytope), dilations).result())
          .as(polytope)
          .isEqualTo(counts);
    }
  }

  @Test
  void pythonForOneCoefficientInAWindow() throws Exception {
    require("python3");
    String module = run("--coefficient 2 --range 1/2..3/4 --format python", Outcome.TETRAHEDRON);
    assertThat(python(module, List.of("11/4")).result()).isEqualTo("3/4\n");
    assertThat(python(module, List.of("1/4")).err()).contains("outside the range");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--interior --coefficient 0", "--integer", "series", "formula"})
  void latexCompilesWithinItsMargins(String job) throws Exception {
    require("pdflatex");
    for (String polytope :
        job.contains("--coefficient")
            ? POLYTOPES.subList(0, 1)
            : List.of(POLYTOPES.get(1), POLYTOPES.get(3))) {
      Files.writeString(folder.resolve("result.tex"), run(job + " --format latex", polytope));
      Outcome latex =
          Outcome.of(
              new ProcessBuilder(
                      "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "result.tex")
                  .directory(folder.toFile()));
      assertThat(latex.result()).contains("Output written").doesNotContain("Overfull");
    }
  }

  @Test
  void latexUsesThePapersNotation() {
    assertThat(run("--format latex", Outcome.TETRAHEDRON))
        .contains(
            "$0 \\le \\{t\\} < \\tfrac{1}{2}$", "c_{1} = \\{t\\}^{2} - 2 \\{t\\} + \\tfrac{5}{3}");
  }

  private static String run(String job, String polytope) {
    return Outcome.of(
            Stream.concat(
                    Stream.of("-e", polytope),
                    Stream.of(job.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new))
        .result();
  }

  private Outcome python(String module, List<String> dilations) throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("result.py"),
            module + "\nimport sys\nfor t in sys.argv[1:]: print(ehrhart(t))\n");
    return Outcome.of(
        new ProcessBuilder(
            Stream.concat(Stream.of("python3", script.toString()), dilations.stream()).toList()));
  }

  private static void require(String tool) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, tool)));
    assumeTrue(found || System.getenv("CI") != null, tool + " is not installed");
  }
}
