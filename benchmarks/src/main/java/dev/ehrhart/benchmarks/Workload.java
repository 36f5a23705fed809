package dev.ehrhart.benchmarks;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.Reading;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An input file with a goal, and what is known of the answer.
 *
 * @param known the case in JSON, whose keys CONTRIBUTING.md explains
 */
record Workload(String name, Path file, Goal goal, Map<?, ?> known) {
  static final Path STANDARD = Path.of("benchmarks", "workloads");

  static Workload named(String name) throws IOException {
    return ofCase(STANDARD.resolve(name + ".json").toAbsolutePath());
  }

  /** Reads the cases and the PolyLib files of a folder, in alphabetical order. */
  static List<Workload> in(Path folder) throws IOException {
    List<Workload> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".json")) {
          all.add(ofCase(file));
        } else if (file.toString().endsWith(".polylib")) {
          all.add(new Workload(stem(file), file, Goal.CHAMBERS, Map.of()));
        }
      }
    }
    return all;
  }

  private static Workload ofCase(Path json) throws IOException {
    Map<String, Object> known = JSON.std.mapFrom(json.toFile());
    Path file = json.resolveSibling(String.valueOf(known.get("file")));
    String implied =
        known.containsKey("runs") ? "volume" : known.containsKey("series") ? "series" : "count";
    String goal = known.getOrDefault("goal", implied).toString();
    return new Workload(stem(file), file, Goal.valueOf(goal.toUpperCase(Locale.ROOT)), known);
  }

  /** Tells whether only a peer can confirm our answer. */
  boolean isOpen() {
    return goal == Goal.SERIES
        ? !known.containsKey("series")
        : goal == Goal.COUNT && count().size() < 2;
  }

  /** Returns the t of a count, and 1 for any other goal. */
  Rational dilation() {
    return goal == Goal.COUNT ? Rational.parse(count().get(0)) : Rational.ONE;
  }

  /** Returns the lower limit that a case may set, if no peer is expected to solve it. */
  double peerSeconds(double limit) {
    return known.get("peerSeconds") instanceof Number own ? own.doubleValue() : limit;
  }

  Reading reading() {
    return PolytopeReader.create().read(file).get(0);
  }

  /** Runs the product with no flags, and holds its output against all that is known. */
  Invocation ehrhart() {
    String path = file.toString();
    return switch (goal) {
      case SERIES ->
          Invocation.ehrhart(
              out -> matches(Printed.series(out)), "series", path, "--format", "json");
      case COUNT ->
          Invocation.ehrhart(
              out -> isOpen() || out.strip().equals(count().get(1)), "count", path, count().get(0));
      case VOLUME -> volume();
      case CHAMBERS -> Invocation.ehrhart(out -> !out.isBlank(), path, "--integer");
      case TABLE -> table();
    };
  }

  /** Writes the whole table as JSON, which must give every known count. */
  Invocation table() {
    return Invocation.ehrhart(
        out ->
            counts().stream()
                .allMatch(
                    pair ->
                        Printed.valueInTable(out, Rational.parse(pair.get(0)))
                            .equals(Rational.parse(pair.get(1)))),
        file.toString(),
        "--format",
        "json");
  }

  boolean matches(Series candidate) {
    List<BigInteger> first = Printed.integers(known.get("series"));
    return first.isEmpty() || candidate.expand(first.size()).equals(first);
  }

  private Invocation volume() {
    Map<?, ?> run = (Map<?, ?>) Printed.list(known.get("runs")).get(0);
    return Invocation.ehrhart(
        out -> out.lines().toList().equals(Printed.words(run.get("lines"))),
        Printed.words(run.get("args")).stream()
            .map(word -> word.equals("FILE") ? file.toString() : word)
            .toArray(String[]::new));
  }

  private List<List<String>> counts() {
    return Printed.list(known.get("counts")).stream().map(Printed::words).toList();
  }

  private List<String> count() {
    return counts().get(counts().size() - 1);
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }
}
