package dev.ehrhart.benchmarks;

import dev.ehrhart.api.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The families that five of the standard workloads were drawn from, with the same goals. */
enum RandomFamily {
  KNAPSACK("knapsack-7", 7, "inhom_equations", 1, "1000000000"),
  PACKING("packing-8d", 8, "inhom_inequalities", 3, "3000001/3"),
  RATIONAL_SIMPLEX("rational-simplex-5d", 5, "vertices", 6, "7000001/7"),
  TERNARY("ternary-10d", 10, "vertices", 40, ""),
  LATTICE_POLYTOPE("lattice-polytope-6d", 6, "vertices", 30, "");

  /** Stands between the family and the seed in the name of an instance. */
  static final String SEED_MARK = "@";

  // The coordinates of the standard simplex are of about this size.
  private static final int SIMPLEX_RADIUS = 30;

  private final String title;
  private final int dimension;
  private final String type;
  private final int rows;
  // The t of a count, or nothing for the series.
  private final String dilation;

  RandomFamily(String title, int dimension, String type, int rows, String dilation) {
    this.title = title;
    this.dimension = dimension;
    this.type = type;
    this.rows = rows;
    this.dilation = dilation;
  }

  /** Writes one instance of each family into a folder. */
  static List<Workload> draw(long seed, Path folder) throws IOException {
    Random random = new Random(seed);
    List<Workload> all = new ArrayList<>();
    for (RandomFamily family : values()) {
      String name = family.title + SEED_MARK + seed;
      Path file = Files.writeString(folder.resolve(name + ".in"), family.input(random));
      all.add(
          family.dilation.isEmpty()
              ? new Workload(name, file, Goal.SERIES, Map.of())
              : new Workload(
                  name, file, Goal.COUNT, Map.of("counts", List.of(List.of(family.dilation)))));
    }
    return all;
  }

  private String input(Random random) {
    return Stream.generate(() -> row(random) + "\n")
        .limit(rows)
        .collect(
            Collectors.joining(
                "",
                "amb_space " + dimension + "\n" + type + " " + rows + "\n",
                type.equals("vertices") ? "" : "nonnegative\n"));
  }

  private String row(Random random) {
    return switch (this) {
      case KNAPSACK -> row(random, 10_000, 99_999, -1);
      case PACKING -> row(random, -9, -1, random.nextInt(25, 41));
      case RATIONAL_SIMPLEX -> {
        int denominator = random.nextInt(1, 7);
        yield row(random, -SIMPLEX_RADIUS * denominator, SIMPLEX_RADIUS * denominator, denominator);
      }
      case TERNARY -> row(random, -1, 1, 1);
      case LATTICE_POLYTOPE -> row(random, -9, 9, 1);
    };
  }

  private String row(Random random, int least, int most, int last) {
    return Point.of(random.longs(dimension, least, most + 1L).toArray()) + " " + last;
  }
}
