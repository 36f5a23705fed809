package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.options.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README, the docs and the examples show. */
class ManualTest {
  private static final Pattern SESSION =
      Pattern.compile("^\\$ (?:\\./)?ehrhart (.*)\\n((?:(?!\\$ |```).*\\n)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/command-line.md",
        "docs/sets.md",
        "docs/parameters.md",
        "docs/switching.md"
      })
  void everyCommandPrintsWhatIsShown(String page) throws IOException {
    List<MatchResult> sessions =
        SESSION.matcher(Files.readString(Outcome.ROOT.resolve(page))).results().toList();
    assertThat(sessions).isNotEmpty();
    for (MatchResult session : sessions) {
      assertThat(run(session.group(1))).as(session.group(1)).isEqualTo(session.group(2));
    }
  }

  @Test
  void everyOptionIsDocumented() throws IOException {
    assertThat(Files.readString(Outcome.ROOT.resolve("docs/command-line.md")))
        .contains(Stream.of(Option.values()).map(option -> "`" + option.flag).toList());
  }

  @Test
  void theReadmesProgramPrintsWhatItsCommentsSay() throws Exception {
    String block =
        Files.readString(Outcome.ROOT.resolve("README.md"))
            .split("```java\n", -1)[1]
            .split("```", -1)[0];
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
