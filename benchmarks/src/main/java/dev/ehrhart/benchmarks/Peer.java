package dev.ehrhart.benchmarks;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The other programs, in the order of the columns of recorded.tsv, and how each is called. */
enum Peer {
  NORMALIZ("Normaliz", "normaliz") {
    @Override
    List<Invocation> ways(Workload workload, EhrhartFunction function) throws IOException {
      if (!workload.asksSeries()) {
        return List.of(
            normalizCounting(
                written(function, workload.dilation(), InputFormat.NORMALIZ), workload.count()));
      }
      int terms = workload.series().size();
      List<String> expected =
          IntStream.range(0, terms)
              .mapToObj(t -> "\n" + t + ": " + workload.series().get(t) + "\n")
              .toList();
      return List.of(
          normaliz(
              Files.readString(workload.file())
                  + "\nEhrhartSeries\nexpansion_degree "
                  + (terms - 1)
                  + "\n",
              folder -> expected.stream().allMatch(report(folder)::contains)));
    }
  },

  /** It is handed the facets, and gets the better of its default and its best known options. */
  LATTE("LattE", "count") {
    @Override
    List<Invocation> ways(Workload workload, EhrhartFunction function) throws IOException {
      boolean lattice = function.polytope().period().inverse().isInteger();
      List<String> job =
          !workload.asksSeries()
              ? List.of()
              : List.of(lattice ? "--ehrhart-polynomial" : "--ehrhart-series");
      Invocation.Judge judge =
          folder -> {
            if (!workload.asksSeries()) {
              return lastLine(folder).equals(workload.count());
            }
            int last = workload.series().size() - 1;
            return lattice
                ? ModularValue.of(lastLine(folder), last)
                    .equals(ModularValue.of(workload.series().get(last).toString(), 0))
                : isSeries(
                    Files.readString(folder.resolve(Invocation.INPUT + ".rat"))
                        .replaceAll("^x :=|:\\s*$", ""),
                    workload,
                    function);
          };
      String input = written(function, workload.dilation(), InputFormat.LATTE);
      return Stream.of(
              List.<String>of(), List.of("--irrational-primal", "--exponential", "--maxdet=500"))
          .map(
              options ->
                  Stream.of(
                          List.of("count", "--redundancy-check=none"),
                          options,
                          job,
                          List.of(Invocation.INPUT))
                      .flatMap(List::stream)
                      .toList())
          .map(command -> new Invocation(command, input, Map.of(), judge))
          .toList();
    }
  },

  /** It is handed the facets, with t as a parameter for a series. */
  BARVINOK("barvinok", "barvinok_enumerate") {
    @Override
    List<Invocation> ways(Workload workload, EhrhartFunction function) {
      Polytope polytope = function.polytope();
      List<Constraint> rows =
          Stream.concat(polytope.equations().stream(), polytope.facets().stream()).toList();
      StringBuilder input =
          new StringBuilder(
              rows.size()
                  + " "
                  + (polytope.ambientDimension() + (workload.asksSeries() ? 3 : 2))
                  + "\n");
      for (Constraint row : rows) {
        Rational bound = row.bound().multiply(workload.dilation());
        input
            .append(row.isEquation() ? "0 " : "1 ")
            .append(row.normal().scale(Rational.of(bound.denominator().negate())));
        input.append(' ').append(bound.numerator()).append(workload.asksSeries() ? " 0\n" : "\n");
      }
      return List.of(
          workload.asksSeries()
              ? new Invocation(
                  List.of("barvinok_enumerate", "--series"),
                  input + "1 3\n1 1 0\n",
                  Map.of(),
                  folder -> isSeries(lastLine(folder), workload, function))
              : new Invocation(
                  List.of("barvinok_count"),
                  input.toString(),
                  Map.of(),
                  folder -> lastLine(folder).equals(workload.count())));
    }
  };

  final String title;
  private final String program;

  Peer(String title, String program) {
    this.title = title;
    this.program = program;
  }

  /** Returns the ways to run a workload, of which the quickest counts. */
  abstract List<Invocation> ways(Workload workload, EhrhartFunction function) throws IOException;

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  static void requireNormaliz() {
    if (!NORMALIZ.isInstalled()) {
      throw new IllegalStateException(
          "install Normaliz (Debian's package is normaliz): it is the yardstick");
    }
  }

  /** Runs Normaliz on all cores. */
  static Invocation normaliz(String input, Invocation.Judge isRight) {
    return new Invocation(
        List.of("normaliz", "-x=" + Runtime.getRuntime().availableProcessors(), Invocation.INPUT),
        input,
        Map.of(),
        isRight);
  }

  /** Asks for the count alone. Goals and options start with a capital, and input types do not. */
  static Invocation normalizCounting(String input, String count) {
    return normaliz(
        input.replaceAll("(?m)^[ \\t]*(?!NoGradingDenom)[A-Z][A-Za-z0-9]*[ \\t]*$", "")
            + "\nNumberLatticePoints\n",
        folder -> report(folder).contains("\n" + count + " lattice points"));
  }

  private static String report(Path folder) throws IOException {
    return "\n" + Files.readString(folder.resolve("input.out"));
  }

  /** Writes the dilated polytope, by the kind of description that it was given in. */
  private static String written(EhrhartFunction function, Rational t, InputFormat format)
      throws IOException {
    Description dilated =
        function.polytope().description() instanceof Constraints given
            ? Constraints.of(
                given.ambientDimension(),
                given.constraints().stream().map(row -> dilate(row, t)).toList())
            : Points.of(
                function.polytope().vertices().stream().map(vertex -> vertex.scale(t)).toList());
    StringBuilder text = new StringBuilder();
    PolytopeWriter.write(Ehrhart.create().of(dilated).polytope(), format, text);
    return text.toString();
  }

  private static Constraint dilate(Constraint row, Rational t) {
    return row.isEquation()
        ? Constraint.equalTo(row.normal(), row.bound().multiply(t))
        : Constraint.atMost(row.normal(), row.bound().multiply(t));
  }

  /**
   * Compares a sum of rational functions with our own series, once that has matched the reference.
   */
  private static boolean isSeries(String expression, Workload workload, EhrhartFunction function) {
    return workload.matches(function.series())
        && ModularValue.of(expression, 12_345).equals(ModularValue.of(function.series(), 12_345));
  }

  private static String lastLine(Path folder) throws IOException {
    return Files.readString(folder.resolve(Invocation.OUTPUT))
        .strip()
        .lines()
        .reduce("", (earlier, later) -> later)
        .strip();
  }
}
