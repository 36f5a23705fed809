package dev.ehrhart.benchmarks;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import dev.ehrhart.formats.PolytopeReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A polytope with a job and its known answer: the series, or else the count at one t.
 *
 * @param series the first coefficients, or none for a count
 * @param counts pairs of t and L(t)
 */
record Workload(String name, Path file, List<BigInteger> series, List<List<String>> counts) {
  static final Path FOLDER = Path.of("benchmarks", "workloads").toAbsolutePath();

  /** Returns the names of all workloads, in alphabetical order. */
  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".in"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    }
  }

  static Workload named(String name) throws IOException {
    return read(FOLDER, name);
  }

  /** Reads each case of a folder: NAME.json, which has the answers and may name another file. */
  static List<Workload> in(Path folder) throws IOException {
    List<Workload> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (String name : files.map(file -> file.getFileName().toString()).sorted().toList()) {
        if (name.endsWith(".json")) {
          cases.add(read(folder, name.substring(0, name.lastIndexOf('.'))));
        }
      }
    }
    return cases;
  }

  private static Workload read(Path folder, String name) throws IOException {
    Map<String, Object> answers = JSON.std.mapFrom(folder.resolve(name + ".json").toFile());
    List<List<String>> counts =
        list(answers.get("counts")).stream()
            .map(pair -> list(pair).stream().map(String::valueOf).toList())
            .toList();
    Path file = folder.resolve(String.valueOf(answers.getOrDefault("file", name + ".in")));
    return new Workload(name, file, integers(answers.get("series")), counts);
  }

  /** Runs the job that a case states: its series if it has one, and otherwise all of its counts. */
  Invocation asStated() {
    if (!series.isEmpty()) {
      return ehrhart();
    }
    List<String> expected = counts.stream().map(pair -> pair.get(1)).toList();
    return Invocation.ehrhart(
            out -> out.lines().toList().equals(expected), "count", file.toString())
        .with(counts.stream().map(pair -> pair.get(0)).toArray(String[]::new));
  }

  /**
   * Tells whether the job is the series. Where that is not known, its counts are at small integers.
   */
  boolean asksSeries() {
    return !series.isEmpty() || counts.size() > 1;
  }

  Rational dilation() {
    return asksSeries() ? Rational.ONE : Rational.parse(counts.get(0).get(0));
  }

  String count() {
    return counts.get(0).get(1);
  }

  EhrhartFunction function() {
    return Ehrhart.create().of(PolytopeReader.create().read(file).get(0).description());
  }

  Invocation ehrhart() {
    return asksSeries()
        ? Invocation.ehrhart(
            out -> matches(parseSeries(out)), "series", file.toString(), "--format", "json")
        : Invocation.ehrhart(
            out -> out.strip().equals(count()), "count", file.toString(), counts.get(0).get(0));
  }

  /** Writes the whole table as JSON, which must give every known count. */
  Invocation table() {
    return Invocation.ehrhart(
        out ->
            counts.stream()
                .allMatch(
                    pair ->
                        valueFromTable(out, Rational.parse(pair.get(0)))
                            .toString()
                            .equals(pair.get(1))),
        file.toString(),
        "--format",
        "json");
  }

  boolean matches(Series candidate) {
    if (!series.isEmpty()) {
      return candidate.expand(series.size()).equals(series);
    }
    return counts.stream()
        .allMatch(
            pair -> {
              int t = Integer.parseInt(pair.get(0));
              return candidate.expand(t + 1).get(t).toString().equals(pair.get(1));
            });
  }

  private static Series parseSeries(String json) {
    Map<?, ?> result = object(json);
    Map<Integer, Integer> denominator = new HashMap<>();
    for (Object factor : list(result.get("denominator"))) {
      denominator.put(
          Integer.valueOf(field(factor, "exponent")),
          Integer.valueOf(field(factor, "multiplicity")));
    }
    return Series.of(integers(result.get("numerator")), denominator);
  }

  private static Rational valueFromTable(String json, Rational t) {
    Map<?, ?> table = object(json);
    Rational r = t.mod(Rational.parse(field(table, "period")));
    for (Object piece : list(table.get("pieces"))) {
      Interval interval =
          Interval.of(
              Rational.parse(field(piece, "from")),
              Boolean.parseBoolean(field(piece, "includesFrom")),
              Rational.parse(field(piece, "to")),
              Boolean.parseBoolean(field(piece, "includesTo")));
      if (interval.contains(r)) {
        return Polynomial.of(
                list(((Map<?, ?>) piece).get("coefficients")).stream()
                    .map(
                        row ->
                            Polynomial.of(
                                    list(row).stream()
                                        .map(entry -> Rational.parse(entry.toString()))
                                        .toList())
                                .at(r))
                    .toList())
            .at(t);
      }
    }
    throw new IllegalStateException("no piece holds " + t);
  }

  private static Map<?, ?> object(String json) {
    try {
      return JSON.std.mapFrom(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String field(Object object, String key) {
    return String.valueOf(((Map<?, ?>) object).get(key));
  }

  static List<?> list(@Nullable Object value) {
    return value == null ? List.of() : (List<?>) value;
  }

  private static List<BigInteger> integers(@Nullable Object strings) {
    return list(strings).stream().map(entry -> new BigInteger(entry.toString())).toList();
  }
}
