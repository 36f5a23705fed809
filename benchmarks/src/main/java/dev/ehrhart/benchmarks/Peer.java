package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Series;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The other programs: the options that each is tried with, likeliest first, and its answers. */
enum Peer {
  NORMALIZ("Normaliz", "normaliz") {
    @Override
    List<String> options(PeerInput input) {
      return switch (input.goal()) {
        case SERIES ->
            List.of(
                "",
                "--KeepOrder",
                "--BottomDecomposition",
                "--NoBottomDec",
                "--LongLong",
                "--Symmetrize");
        case COUNT ->
            List.of(
                "",
                "--DualMode",
                "--PrimalMode",
                "--Projection --NoLLL",
                "--ProjectionFloat",
                "--Approximate",
                "--Projection --LongLong");
        case VOLUME ->
            List.of(
                AS_WRITTEN,
                "",
                "--Descent --ExploitIsosMult",
                "--SignedDec",
                "--Descent",
                "--NoDescent --NoSignedDec",
                "--LongLong",
                "--Symmetrize");
        case CHAMBERS, TABLE -> List.of();
      };
    }

    @Override
    Invocation call(PeerInput input, String options, String answer) throws IOException {
      String text = input.normaliz();
      String goal;
      Predicate<String> isRight;
      if (input.goal() == Goal.SERIES) {
        List<BigInteger> values = Printed.series(answer).expand(TERMS);
        text += "\nexpansion_degree " + (TERMS - 1) + "\n";
        goal = "--EhrhartSeries";
        isRight =
            out ->
                IntStream.range(0, TERMS)
                    .allMatch(t -> out.contains("\n" + t + ": " + values.get(t) + "\n"));
      } else if (input.goal() == Goal.COUNT) {
        // Only project-and-lift counts without listing.
        goal =
            options.matches("--(\\w+Mode|Approximate)")
                ? "--LatticePoints"
                : "--NumberLatticePoints";
        isRight = out -> ("\n" + out).contains("\n" + answer + " lattice points");
      } else {
        goal = input.hasWeight() ? "--Integral" : "--Volume";
        isRight =
            Pattern.compile("(?m)^(volume \\(lattice normalized\\)|integral) += " + answer + "$")
                .asPredicate();
      }
      return normaliz(text, folder -> isRight.test(Files.readString(folder.resolve("input.out"))))
          .with("--NoMatricesOutput", goal)
          .with(words(options.equals(AS_WRITTEN) ? "" : "--ignore " + options));
    }
  },

  LATTE("LattE", "count") {
    @Override
    List<String> options(PeerInput input) {
      return input.hasConstraints()
          ? List.of(
              "--irrational-primal --exponential --maxdet=500",
              "",
              "--irrational-primal --exponential --maxdet=50",
              "--irrational-all-primal --exponential --maxdet=500",
              "--irrational-primal --exponential --maxdet=5000")
          : List.of();
    }

    @Override
    Invocation call(PeerInput input, String options, String answer) {
      String goal = "";
      Invocation.Judge judge = folder -> printed(folder).equals(answer);
      if (input.goal() == Goal.SERIES) {
        Series series = Printed.series(answer);
        if (Set.of(1).containsAll(series.denominator().keySet())) {
          BigInteger value = ModularValue.of(series.expand(TERMS + 1).get(TERMS).toString(), 0);
          goal = "--ehrhart-polynomial";
          judge = folder -> ModularValue.of(printed(folder), TERMS).equals(value);
        } else {
          goal = "--ehrhart-series";
          judge =
              folder ->
                  isSeries(
                      Files.readString(folder.resolve(Invocation.INPUT + ".rat"))
                          .replaceAll("^x :=|:\\s*$", ""),
                      series);
        }
      }
      String check = input.hasFacets() ? "--redundancy-check=none" : "";
      return new Invocation(List.of("count"), input.latte(), Map.of(), judge)
          .with(words(String.join(" ", check, options, goal, Invocation.INPUT)));
    }
  },

  BARVINOK("barvinok", "barvinok_enumerate") {
    @Override
    List<String> options(PeerInput input) {
      if (input.goal() == Goal.CHAMBERS) {
        return List.of("", "--index=10", "--primal");
      }
      if (!input.hasConstraints()) {
        return List.of();
      }
      return input.goal() == Goal.COUNT
          ? List.of(
              "--index=100", "--primal --index=100", "--index=1000", "", "--primal --index=1000")
          : List.of("--index=100", "", "--index=10", "--primal --index=100", "--primal");
    }

    @Override
    Invocation call(PeerInput input, String options, String answer) throws IOException {
      Invocation plain =
          switch (input.goal()) {
            case COUNT ->
                new Invocation(
                    List.of("barvinok_count"),
                    input.polyLib(),
                    Map.of(),
                    folder -> printed(folder).equals(answer));
            case SERIES ->
                new Invocation(
                    List.of("barvinok_enumerate", "--series"),
                    input.polyLib(),
                    Map.of(),
                    folder -> isSeries(printed(folder), Printed.series(answer)));
            default ->
                new Invocation(
                    List.of("barvinok_enumerate"),
                    input.asGiven(),
                    Map.of(),
                    folder -> !printed(folder).isEmpty());
          };
      return plain.with(words(options));
    }
  };

  // Stands for the goals and options in the file itself, which all other ways ignore.
  private static final String AS_WRITTEN = "as written";
  // So many coefficients of Normaliz's series are compared, and LattE's polynomial at this t.
  private static final int TERMS = 100;
  // Any point will do at which no denominator vanishes.
  private static final int PROBE = 12_345;

  final String title;
  private final String program;

  Peer(String title, String program) {
    this.title = title;
    this.program = program;
  }

  /** Returns none if the peer cannot take the problem. The empty string is its default. */
  abstract List<String> options(PeerInput input);

  /** Returns a run that must agree with what the product printed. */
  abstract Invocation call(PeerInput input, String options, String answer) throws IOException;

  boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  static void requireNormaliz() {
    if (!NORMALIZ.isInstalled()) {
      throw new IllegalStateException("this suite needs normaliz on the PATH");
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

  private static boolean isSeries(String expression, Series series) {
    return ModularValue.of(expression, PROBE).equals(ModularValue.of(series, PROBE));
  }

  private static String printed(Path folder) throws IOException {
    return Invocation.lastLine(folder.resolve(Invocation.OUTPUT));
  }

  private static String[] words(String line) {
    return Stream.of(line.split(" ", -1)).filter(word -> !word.isEmpty()).toArray(String[]::new);
  }
}
