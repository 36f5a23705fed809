package dev.ehrhart.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ehrhart.spark.LocalSpark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String TETRAHEDRON = "../examples/tetrahedron.txt";
  private static final Configuration HADOOP = LocalSpark.CONTEXT.hadoopConfiguration();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private boolean sparkStarted;
  @TempDir Path folder;

  private int run(String... arguments) {
    return new Main(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
        .run(
            () -> {
              sparkStarted = true;
              return LocalSpark.CONTEXT;
            },
            arguments);
  }

  private List<JsonNode> lines() throws IOException {
    List<JsonNode> lines =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(out.toByteArray())
            .readAll();
    assertThat(out.toString(UTF_8)).hasLineCount(lines.size());
    return lines;
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aSetWithParametersHasCountsASeriesAndChambers() throws IOException {
    String halves = file("halves.txt", "0 <= 2x <= n");

    assertThat(run("count", "--parameters", "n", halves, "n=7", "9/2")).isZero();
    assertThat(run("series", "--parameters", "n", halves)).isZero();
    assertThat(run("--integer", "--parameters", "n", halves, halves)).isZero();
    assertThat(run("volume", "--parameters", "n", halves)).isEqualTo(2);

    List<JsonNode> lines = lines();
    assertThat(lines.get(0).findValuesAsText("count")).containsExactly("4", "3");
    assertThat(lines.get(1).findValuesAsText("exponent")).contains("2");
    assertThat(lines.get(3).at("/chambers/0/conditionsText").asText()).isEqualTo("n >= 0");
    assertThat(lines.get(4).get("error").asText()).contains("no parameters");
  }

  @Test
  void aPalpListGivesOneLineEachInOrder() throws IOException {
    StringBuilder triangles = new StringBuilder();
    for (int k = 1; k <= 60; k++) {
      triangles.append("2 3\n0 " + k + " 0\n0 0 " + k + "\n");
    }
    String list = file("triangles.palp", triangles.toString());

    assertThat(run("count", list, "2")).isZero();

    assertThat(lines())
        .extracting(line -> line.get("source").asText() + " " + line.at("/counts/0/count").asText())
        .isEqualTo(
            IntStream.rangeClosed(1, 60)
                .mapToObj(k -> list + " #" + k + " " + (2 * k + 1) * (k + 1))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-work=1e6", "--spread"})
  void aFailureIsReportedInItsPlaceAndStopsNothing(String option) throws IOException {
    file("a.txt", "0 0\n1 0\n0 1\n1 1\n");
    String malformed = file("b.txt", "0 0\n1 0\n0\n");
    String unbounded = file("c.txt", "x >= 0\n");
    String large = file("d.txt", "0\n1/100003\n");
    file("e.txt", "0\n3\n");
    file(".hidden", "not a polytope");

    assertThat(run("series", option, "--max-pieces", "1e3", folder.toString(), "missing.txt"))
        .isEqualTo(3);

    List<JsonNode> lines = lines();
    assertThat(lines)
        .extracting(line -> line.path("exitCode").asInt())
        .containsExactly(0, 2, 2, 3, 0, 2);
    assertThat(lines.get(0).get("numerator")).hasToString("[\"1\",\"1\"]");
    assertThat(lines.get(2).get("error").asText()).contains("unbounded");
    assertThat(lines.get(4).get("numerator")).hasToString("[\"1\",\"2\"]");
    assertThat(err.toString(UTF_8))
        .contains(malformed + ": line 3", unbounded, large, "--max-pieces", "no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "FILE, /pieces/0/coefficients/0/1, -5/3",
    "series FILE, /numerator/2, 1",
    "count FILE 1 -5/2 sqrt(2), /counts/1/t, -5/2",
    "count FILE 2, /counts/0/count, 11",
    "count --interior FILE 2, /counts/0/count, 1",
    "count --interior=false --spread=false FILE 2, /counts/0/count, 11",
    "count FILE -e -pi, /counts/1/t, -pi",
    "count FILE 2 --max-pieces 1e30 --max-work Infinity, /counts/0/count, 11",
    "count FILE 2 --max-pieces Infinity --max-work +1E3, /counts/0/count, 11",
    "count FILE 2 --max-pieces 1000.5 --max-work 2h -o-, /counts/0/count, 11",
    "volume FILE, /volume, 1/3",
    "count FILE 1 --weight x1+2*x2+4*x3, /counts/0/count, 14",
    "--integer FILE, /constituents/0/1, 5/3"
  })
  void answersEachQuestion(String line, String pointer, String expected) throws IOException {
    assertThat(run(line.replace("FILE", TETRAHEDRON).split(" ", -1))).isZero();
    assertThat(lines().get(0).at(pointer).asText()).as(out.toString(UTF_8)).isEqualTo(expected);
  }

  @Test
  void countsASetWithAStrictInequality() throws IOException {
    // The triangle without its long side has C(⌈t⌉ + 1, 2) points.
    assertThat(run("count", file("open.txt", "x, y >= 0; x + y < 1"), "10")).isZero();
    assertThat(lines().get(0).at("/counts/0/count").asText()).isEqualTo("55");
  }

  @ParameterizedTest
  @CsvSource({
    "series, name a file",
    "count FILE, at least one value",
    "count FILE 1+, 1+",
    "FILE --inner, no option --inner",
    "series FILE --integer, does not go with series",
    "FILE --from nothing, nothing",
    "FILE --backend nothing, nothing",
    "FILE --max-work 0, positive",
    "FILE --max-pieces 0.5, less than 1",
    "FILE --backend, --backend",
    "FILE --max-work soon, soon"
  })
  void badUsageStartsNoCluster(String line, String message) {
    assertThat(run(line.replace("FILE", TETRAHEDRON).split(" ", -1))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message);
    assertThat(out.size()).isZero();
    assertThat(sparkStarted).isFalse();
  }

  /** Names the folder in each way. A mount of viewfs has a path that the local disk lacks. */
  private String location(String scheme) {
    String table = "t" + UUID.randomUUID();
    HADOOP.set("fs.viewfs.mounttable." + table + ".link./mounted", folder.toUri().toString());
    return switch (scheme) {
      case "viewfs" -> "viewfs://" + table + "/mounted";
      case "plain" -> folder.toString();
      default -> scheme + folder;
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "file:", "file://", "viewfs"})
  void readsAFolderWithoutItsHiddenFilesAndWritesIntoIt(String scheme) throws IOException {
    file("b c.txt", "0\n3\n");
    file("a.csv", "x,y\n0,0\n1,0\n0,1\n1,1\n");
    for (String hidden : List.of("_SUCCESS", "_mine.txt", ".hidden", "d.txt._COPYING_")) {
      file(hidden, "0\n5\n");
    }
    Files.createDirectory(folder.resolve("subfolder"));
    String place = location(scheme);

    assertThat(run("count", place, "2", "-o", place + "/new/counts.json")).as("%s", err).isZero();

    assertThat(out.size()).isZero();
    assertThat(Files.readAllLines(folder.resolve("new/counts.json")))
        .satisfiesExactly(
            square -> assertThat(square).contains('"' + place + "/a.csv\"", "\"count\":\"9\""),
            line -> assertThat(line).contains('"' + place + "/b c.txt\"", "\"count\":\"7\""));
    assertThat(folder.resolve("new")).isDirectoryNotContaining("glob:**/.ehrhart-*");
    assertThat(err.toString(UTF_8)).contains("_mine.txt: skipped").doesNotContain("_SUCCESS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "file:", "viewfs"})
  void readsANamedFileEvenIfItIsHidden(String scheme) throws IOException {
    file("_mine.txt", "0\n5\n");
    String place = location(scheme);
    assertThat(run("series", place + "/_mine.txt", place + "/missing.txt")).isEqualTo(2);
    assertThat(lines().get(0).get("numerator")).hasToString("[\"1\",\"4\"]");
    assertThat(lines().get(1).get("error").asText()).isEqualTo("no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "file:"})
  void aLocalNameMayHoldWhatHadoopTakesForSyntax(String scheme) throws IOException {
    file("12:30 [a]*%20#?.txt", "0\n5\n");
    String place = location(scheme);
    assertThat(run("series", place, place + "/12:30 [a]*%20#?.txt", "-o", place + "/1:2 %20#"))
        .as("%s", err)
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("1:2 %20#")))
        .hasSize(2)
        .allMatch(line -> line.contains("\"numerator\":[\"1\",\"4\"]"));
  }

  @Test
  void aPlainNameIsLocalWhateverTheDefaultFileSystem() {
    String usual = HADOOP.get("fs.defaultFS");
    HADOOP.set("fs.defaultFS", location("viewfs"));
    try {
      assertThat(run("count", TETRAHEDRON, "2", "-o", folder + "/out")).isZero();
    } finally {
      HADOOP.set("fs.defaultFS", usual);
    }
    assertThat(folder.resolve("out")).content().contains("\"count\":\"11\"");
  }

  @ParameterizedTest
  @CsvSource({"unknown:/a, unknown", "absent:/a, org.example.Absent", "viewfs:/a, Mount table"})
  void aUriThatHadoopCannotOpenIsBadInput(String uri, String cause) throws IOException {
    HADOOP.set("fs.absent.impl", "org.example.Absent");
    assertThat(run("series", uri, TETRAHEDRON)).isEqualTo(2);
    assertThat(run("series", TETRAHEDRON, "--output", uri)).isEqualTo(2);
    assertThat(lines()).extracting(line -> line.path("exitCode").asInt()).containsExactly(2, 0);
    assertThat(err.toString(UTF_8)).contains(uri + ": cannot read", "cannot write " + uri, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "viewfs"})
  void theOutputReplacesNothing(String scheme) throws IOException {
    file("a.txt", "0\n5\n");
    String name = location(scheme) + "/a.txt";
    assertThat(run(name, "--output", name)).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("cannot write " + name + ": it exists already");
    assertThat(folder.resolve("a.txt")).hasContent("0\n5\n");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void resultsThatCannotGetTheirNameAreKept() throws IOException {
    List<String> messages = new ArrayList<>();
    try (ResultFile results = ResultFile.create(folder + "/out", HADOOP, messages::add)) {
      results.write("ours");
      assertThat(folder.resolve("out")).doesNotExist();
      file("out", "theirs");
      assertThatThrownBy(results::finish).hasMessageContaining("exists already");
    }
    assertThat(folder.resolve("out")).hasContent("theirs");
    assertThat(Path.of(messages.get(0).replace("the results so far are in file:", "")))
        .hasContent("ours");
  }

  @Test
  void anEmptyFolderIsAnError() throws IOException {
    assertThat(run(folder.toString())).isEqualTo(2);
    assertThat(lines().get(0).get("error").asText()).contains("no files");
  }

  @Test
  void helpNamesTheQuestions() {
    assertThat(run("--help")).isZero();
    assertThat(out.toString(UTF_8))
        .contains("series", "count", "--max-work TIME", "--spread", "new file or URI");
  }
}
