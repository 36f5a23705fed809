package dev.ehrhart.cli;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A job that is unfinished on any machine. It counts {@link #TRIANGLE}, and deals its rows out to
 * the units in turn. The method "endless" blocks halfway until it is interrupted. The method "rows"
 * blocks only from the unit that the property rows.stall names, and says so on standard error.
 */
public final class Rows implements PolytopeCounter {
  static final String TRIANGLE = "0 0; 1000 0; 0 1000";
  static final int UNITS = 400;

  /** How many units this JVM has run. */
  static final AtomicInteger RUNS = new AtomicInteger();

  private static final int STALL = Integer.getInteger("rows.stall", UNITS);

  /** Makes a folder a plugin folder. The class itself is on the tests' class path. */
  static void install(Path folder) throws IOException {
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("rows.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + PolytopeCounter.class.getName()));
      jar.write(Rows.class.getName().getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public String name() {
    return "rows";
  }

  @Override
  public List<Plan<List<BigInteger>>> values(Polytope polytope, List<Rational> dilations) {
    // The library may have rescaled the triangle.
    Rational leg = Collections.max(polytope.vertices()).get(0);
    List<Long> sides =
        dilations.stream()
            .map(t -> t.multiply(leg).floor().longValueExact())
            .map(side -> side < 0 ? -side - 3 : side) // reciprocity
            .toList();
    return List.of(new Count("rows", STALL, sides), new Count("endless", UNITS / 2, sides));
  }

  private record Count(String method, int stall, List<Long> sides)
      implements Plan<List<BigInteger>>, Job<Integer> {
    @Override
    public double estimateSeconds(double enough) {
      return 1000;
    }

    @Override
    public String phase() {
      return "rows";
    }

    @Override
    public String fingerprint() {
      return "rows of " + sides;
    }

    @Override
    public Stream<Integer> units() {
      return IntStream.range(0, UNITS).boxed();
    }

    @Override
    public long estimatedUnits() {
      return UNITS;
    }

    @Override
    public List<BigInteger> run(Runner runner) {
      return runner.run(this).get("points");
    }

    @Override
    public Tally run(Integer unit) {
      if (unit >= stall) {
        block();
      }
      RUNS.incrementAndGet();
      return Tally.empty().add("points", sides.stream().map(side -> points(side, unit)).toList());
    }
  }

  private static BigInteger points(long side, int firstRow) {
    long points = 0;
    for (long row = firstRow; row <= side; row += UNITS) {
      points += side + 1 - row;
    }
    return BigInteger.valueOf(points);
  }

  private static void block() {
    if (STALL < UNITS) {
      System.err.println("stalled");
    }
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }
}
