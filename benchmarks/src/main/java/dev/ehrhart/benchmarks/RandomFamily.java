package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The families that five of the standard workloads were drawn from, with the same goals, in any
 * dimension.
 */
enum RandomFamily {
  KNAPSACK("knapsack", 5, "inhom_equations", dimension -> 1, "1000000000"),
  PACKING("packing", 8, "inhom_inequalities", dimension -> dimension / 2 - 1, "3000001/3"),
  RATIONAL_SIMPLEX("rational-simplex", 4, "vertices", dimension -> dimension + 1, "7000001/7"),
  TERNARY("ternary", 7, "vertices", dimension -> 4 * dimension, ""),
  LATTICE_POLYTOPE("lattice-polytope", 4, "vertices", dimension -> 5 * dimension, "");

  // The coordinates of the standard simplex are of about this size.
  private static final int SIMPLEX_RADIUS = 30;

  final String title;

  /** A dimension in which every way of every peer is quick. */
  final int smallest;

  private final String type;

  @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
  private final IntUnaryOperator rows;

  // The t of a count, or nothing for the series.
  private final String dilation;

  RandomFamily(String title, int smallest, String type, IntUnaryOperator rows, String dilation) {
    this.title = title;
    this.smallest = smallest;
    this.type = type;
    this.rows = rows;
    this.dilation = dilation;
  }

  /** Writes one instance into a folder. */
  Workload draw(long seed, int dimension, Path folder) throws IOException {
    Random random = new Random(new Random(seed).nextLong() + dimension);
    String name = title + "-" + dimension;
    int count = rows.applyAsInt(dimension);
    Path file =
        Files.writeString(
            folder.resolve(name + ".in"),
            Stream.generate(() -> row(random, dimension) + "\n")
                .limit(count)
                .collect(
                    Collectors.joining(
                        "",
                        "amb_space " + dimension + "\n" + type + " " + count + "\n",
                        type.equals("vertices") ? "" : "nonnegative\n")));
    return dilation.isEmpty()
        ? new Workload(name, file, Goal.SERIES, Map.of())
        : new Workload(name, file, Goal.COUNT, Map.of("counts", List.of(List.of(dilation))));
  }

  /** Returns the step to the next size once no peer is left, which about doubles our time. */
  int stride(int dimension) {
    return this == KNAPSACK ? dimension / 4 : 1;
  }

  private String row(Random random, int dimension) {
    return switch (this) {
      case KNAPSACK -> row(random, dimension, 10_000, 99_999, -1);
      case PACKING -> row(random, dimension, -9, -1, random.nextInt(25, 41));
      case RATIONAL_SIMPLEX -> {
        int denominator = random.nextInt(1, 7);
        yield row(
            random,
            dimension,
            -SIMPLEX_RADIUS * denominator,
            SIMPLEX_RADIUS * denominator,
            denominator);
      }
      case TERNARY -> row(random, dimension, -1, 1, 1);
      case LATTICE_POLYTOPE -> row(random, dimension, -9, 9, 1);
    };
  }

  private static String row(Random random, int dimension, int least, int most, int last) {
    return Point.of(random.longs(dimension, least, most + 1L).toArray()) + " " + last;
  }
}
