package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ehrhart.api.Rational;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  // Large enough for its formulas to share parts, with names that Python and LaTeX cannot take.
  private static final String FAMILY =
      "[lambda, b_1'] -> { [x, y, z] : x, y, z >= 0 and 2x + 3y + 5z < lambda and 4x + y + 3z <= b_1' + 1 }";

  // Evaluates the trees of JSON, as the manual describes them.
  private static final String JSON_READER =
      """
  import json, math, operator
  from fractions import Fraction
  result = json.load(open("chambers.json"))
  def value(node, p):
      if isinstance(node, str): return Fraction(node)
      if "parameter" in node: return p[node["parameter"]]
      if "definition" in node: return value(result["definitions"][node["definition"]]["formula"], p)
      if "power" in node: return value(node["power"], p) ** node["exponent"]
      if "sum" in node: return sum(value(x, p) for x in node["sum"])
      if "product" in node: return math.prod(value(x, p) for x in node["product"])
      return math.floor(value(node["floor"], p)) if "floor" in node else math.ceil(value(node["ceiling"], p))
  def holds(row, p):
      compare = {"=": operator.eq, "<=": operator.le, "<": operator.lt}[row["relation"]]
      return compare(sum(Fraction(a) * x for a, x in zip(row["normal"], p)), Fraction(row["bound"]))
  def ehrhart(*texts):
      p = [Fraction(x) for x in texts]
      return sum(value(c["formula"], p) for c in result["chambers"] if all(holds(row, p) for row in c["conditions"]))
  """;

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
      assertCompiles(run(job + " --format latex", polytope));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--format python, 2",
    "--format python --integer, 1",
    "--format json, 2",
    "--format json --integer, 1"
  })
  void chambersAgreeWithPlainLoops(String job, int denominator) throws Exception {
    require("python3");
    List<String> tuples = new ArrayList<>();
    StringBuilder sums = new StringBuilder();
    for (int a = -1; a <= 25; a += 2) {
      for (int b = -3; b <= 30; b += 3) {
        tuples.add(a + "/" + denominator + "," + b + "/" + denominator);
        sums.append(Rational.of(sumOfX(a, b, denominator), 3)).append('\n');
      }
    }
    String result = run(job + " --weight x/3", FAMILY);
    Files.writeString(folder.resolve("chambers.json"), result);
    assertThat(python(job.contains("json") ? JSON_READER : result, tuples).result())
        .isEqualTo(sums.toString());
  }

  @Test
  void pythonRaisesWhereItHasNoValue() throws Exception {
    require("python3");
    String module =
        run("--format python --integer", "[a] -> { [x] : x >= 0 and (x <= a or a >= 5) }");
    assertThat(python(module, List.of("4", "-1")).result()).isEqualTo("5\n0\n");
    assertThat(python(module, List.of("5")).err()).contains("ValueError: the set is unbounded");
    assertThat(python(module, List.of("1/2")).err())
        .contains("ValueError: the parameters must be integers");
  }

  @Test
  void latexForParametersCompilesWithinItsMargins() throws Exception {
    require("pdflatex");
    assertCompiles(run("--format latex", FAMILY));
    assertCompiles(run("series --format latex", "[n_0] -> { [x] : -3 <= 2x <= n_0 }"));
  }

  @Test
  void latexUsesThePapersNotation() {
    assertThat(run("--format latex", Outcome.TETRAHEDRON))
        .contains(
            "$0 \\le \\{t\\} < \\tfrac{1}{2}$", "c_{1} = \\{t\\}^{2} - 2 \\{t\\} + \\tfrac{5}{3}");
  }

  /** Sums x over the points of the family, for the parameters a/d and b/d. */
  private static int sumOfX(int a, int b, int d) {
    int sum = 0;
    for (int x = 0; x < a; x++) {
      for (int y = 0; y < a; y++) {
        for (int z = 0; d * (2 * x + 3 * y + 5 * z) < a; z++) {
          sum += d * (4 * x + y + 3 * z - 1) <= b ? x : 0;
        }
      }
    }
    return sum;
  }

  private void assertCompiles(String document) throws Exception {
    Files.writeString(folder.resolve("result.tex"), document);
    Outcome latex =
        Outcome.of(
            new ProcessBuilder(
                    "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "result.tex")
                .directory(folder.toFile()));
    assertThat(latex.result()).contains("Output written").doesNotContain("Overfull");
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
            module + "\nimport sys\nfor t in sys.argv[1:]: print(ehrhart(*t.split(',')))\n");
    return Outcome.of(
        new ProcessBuilder(
                Stream.concat(Stream.of("python3", script.toString()), dilations.stream()).toList())
            .directory(folder.toFile()));
  }

  private static void require(String tool) {
    boolean found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, tool)));
    assumeTrue(found || System.getenv("CI") != null, tool + " is not installed");
  }
}
