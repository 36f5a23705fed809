package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Rational;
import dev.ehrhart.cli.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the README, the docs and the examples show. */
class ManualTest {
  private static final Pattern SESSION =
      Pattern.compile(
          "^\\$ (?:\\./)?ehrhart (.*)\\n((?:(?!\\$ |# |```).*\\n)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path folder;

  /** The pages of the manual, relative to the root. */
  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Outcome.ROOT.resolve("docs"))) {
      Stream<String> docs =
          files.map(file -> "docs/" + file.getFileName()).filter(name -> name.endsWith(".md"));
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md"), docs.sorted()).toList();
    }
  }

  static String read(String page) throws IOException {
    return Files.readString(Outcome.ROOT.resolve(page));
  }

  static List<String> pagesWithCommands() throws IOException {
    List<String> found = new ArrayList<>();
    for (String page : pages()) {
      if (SESSION.matcher(read(page)).find()) {
        found.add(page);
      }
    }
    assertThat(found).contains("README.md", "docs/tutorial.md", "docs/command-line.md");
    return found;
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void everyCommandPrintsWhatIsShown(String page) throws IOException {
    for (MatchResult session : SESSION.matcher(read(page)).results().toList()) {
      assertThat(run(session.group(1))).as(session.group(1)).isEqualTo(session.group(2));
    }
  }

  @Test
  void everyOptionIsDocumented() throws IOException {
    assertThat(read("docs/command-line.md"))
        .contains(Stream.of(Option.values()).map(option -> "`" + option.flag).toList());
  }

  @Test
  void theFirstProgramsPrintWhatTheirCommentsSay() throws Exception {
    String block = firstProgram("README.md") + firstProgram("docs/library.md");
    Path source =
        Files.writeString(
            folder.resolve("First.java"),
            "import dev.ehrhart.*;\nimport dev.ehrhart.api.*;\nclass First { public static void main(String[] args) {\n"
                + block
                + "}}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Outcome outcome =
        Outcome.of(
            new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), source.toString()));
    assertThat(outcome.result().lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            block
                .lines()
                .filter(line -> line.contains("// "))
                .map(line -> line.split("// ", -1)[1])
                .toList());
  }

  @Test
  void theExamplesAnswerTheirQuestions() {
    // MacMahon: 2t²/9 + 2t/3 + 1 magic squares when 3 divides t.
    assertThat(run("--integer examples/magic-squares.txt"))
        .contains("t = 0 (mod 3):  L(P,t) = 2/9 t^2 + 2/3 t + 1", "t = 1 (mod 3):  L(P,t) = 0");
    assertThat(run("count examples/making-change.txt 100")).isEqualTo("292\n");
    // Gehrlein and Fishburn: the paradox has the limiting probability 1/16.
    assertThat(run("volume --normalized examples/voting-paradox.txt")).isEqualTo("1/32\n");
    // Their count for odd t is (t - 1)(t + 1)(t + 3)(t + 5)(t + 7)/3840.
    assertThat(run("count examples/voting-paradox.txt 101"))
        .isEqualTo(100L * 102 * 104 * 106 * 108 / 3840 + "\n");
    assertThat(run("count examples/colourings.txt 10")).isEqualTo(10 * 9 * 8 * 8 + "\n");
    // The first two cells of the second row fix a table, and their sum is at most 20.
    assertThat(run("count examples/tables.txt 1"))
        .isEqualTo(IntStream.rangeClosed(0, 10).map(b1 -> Math.min(15, 20 - b1) + 1).sum() + "\n");
    int largest = 0;
    for (int c = 0; c <= 33; c++) {
      for (int b = c; 2 * b + c <= 100; b++) {
        largest += 100 - b - c;
      }
    }
    assertThat(run("count examples/mean-value.txt 100 --weight a")).isEqualTo(largest + "\n");
    int runs = 0;
    for (int i = 0; i < 17; i++) {
      for (int j = i; j < 31; j++) {
        runs++;
      }
    }
    assertThat(run("count examples/loop-nest.txt N=17,M=31")).isEqualTo(runs + "\n");
    int partitions = 0;
    for (int z = 0; z <= 17; z++) {
      for (int y = 0; y + z <= 17 && y + 2 * z <= 23; y++) {
        partitions++;
      }
    }
    assertThat(run("count examples/vector-partitions.txt 17,23")).isEqualTo(partitions + "\n");
  }

  @Test
  void theTutorialAgreesWithPlainCounts() throws IOException {
    assertThat(run("count -e 'x >= 0; y >= 0; 2x + 3y <= 1' 100"))
        .isEqualTo(IntStream.rangeClosed(0, 33).map(y -> (100 - 3 * y) / 2 + 1).sum() + "\n");
    // With the line sum 15, the centre is 5 and the other cells are 5 ± a, b, a + b and a - b.
    int positive = 0;
    for (int a = -4; a <= 4; a++) {
      for (int b = -4; b <= 4; b++) {
        positive += Math.abs(a) + Math.abs(b) < 5 ? 1 : 0;
      }
    }
    assertThat(run("count examples/magic-squares.txt 15 --interior")).isEqualTo(positive + "\n");
    // Gehrlein: plurality elects a Condorcet winner in 119/135 of the cases that have one.
    assertThat(Rational.parse(run("volume examples/plurality-winner.txt --normalized").strip()))
        .isEqualTo(Rational.of(119 * 5, 135 * 16));
    assertThat(run("count examples/loop-nest.txt N=10,M=20 --weight 'j - i'"))
        .isEqualTo(
            IntStream.range(0, 10).flatMap(i -> IntStream.range(i, 20).map(j -> j - i)).sum()
                + "\n");
    assertThat(read("docs/tutorial.md"))
        .contains(read("examples/voting-paradox.txt").replaceAll("(?m)^#.*\\n", ""));
  }

  @Test
  void theExamplesInThePeersFormatsAreWhatTheySay() {
    // At t = 1 the tables are the 7! permutation matrices.
    assertThat(run("count examples/birkhoff-7.in 1")).isEqualTo("5040\n");
    // Pick: the area 3, half of 6 boundary points, and 1.
    assertThat(run("count examples/triangle.ine 1")).isEqualTo("7\n");
  }

  private static String firstProgram(String page) throws IOException {
    return read(page).split("```java\n", -1)[1].split("```", -1)[0];
  }

  private static String run(String line) {
    return Outcome.of(
            WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(
                    word ->
                        word.startsWith("examples/") ? Outcome.ROOT.resolve(word).toString() : word)
                .toArray(String[]::new))
        .result();
  }
}
