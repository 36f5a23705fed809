package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.jobs.Lazy;
import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.algebra.vectors.Homogeneous;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shortens the chambers of integer parameters. A thin one with a long formula is cut into slices,
 * and each then takes in the neighbours on which its formula holds too.
 */
final class ThinChambers {
  // All this is only for the eye. These bound the neighbours that are tried, the slices and their
  // number.
  private static final int MAX_PAIRS = 4_000;
  private static final int MAX_WIDTH = 64;
  private static final int MAX_SLICES = 4_000;

  private final Atoms atoms;
  private final Regions regions;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<HalfOpen, List<HalfOpen>> thinnest = new HashMap<>();
  private final Map<HalfOpen, double[]> boxes = new HashMap<>();
  private final Set<List<HalfOpen>> tried = new HashSet<>();
  private int slices;

  /** A function on a region, which may be written as a sum. */
  interface Source {
    /** Returns a simpler one that is the same on a smaller region. */
    Source on(HalfOpen region);

    boolean isLikelyShort();

    Optional<StepSum> sum();
  }

  private record Cell(HalfOpen region, StepExpression formula, StepSum sum) {}

  ThinChambers(Atoms atoms, Regions regions) {
    this.atoms = atoms;
    this.regions = regions;
  }

  Source source(StepSum sum) {
    return new Source() {
      @Override
      public Source on(HalfOpen region) {
        return source(ThinChambers.this.on(region, sum));
      }

      @Override
      public boolean isLikelyShort() {
        return true;
      }

      @Override
      public Optional<StepSum> sum() {
        return Optional.of(sum);
      }
    };
  }

  /** Takes a chamber, unless its function is neither shorter than as it is written nor at hand. */
  boolean take(HalfOpen region, Source source, RegionSum.Written written) {
    Optional<List<Cell>> shorter =
        shortest(region, source)
            .filter(own -> terms(own) <= written.terms().orElseThrow().getAsInt());
    shorter.ifPresent(cells::addAll);
    return shorter.isPresent()
        || (!(source instanceof Tabulated)
            && cells.add(new Cell(region, written.finitePart(), source.sum().orElseThrow())));
  }

  /** Returns the chambers that were taken. */
  List<Chamber> joined() {
    cells.removeIf(cell -> cell.sum.size() == 0);
    for (int size = cells.size() + 1; cells.size() < size; ) {
      size = cells.size();
      joinSome();
    }
    return cells.stream()
        .map(
            cell ->
                Regions.chamber(cell.region, StepExpression.constant(Rational.ZERO), cell.formula))
        .toList();
  }

  /** Writes a function on a region as one sum, or slice by slice. */
  private Optional<List<Cell>> shortest(HalfOpen region, Source given) {
    Source source = given.on(region);
    Lazy<Optional<List<Cell>>> whole =
        new Lazy<>(() -> source.sum().map(sum -> List.of(cell(region, on(region, sum)))));
    int terms = source.isLikelyShort() ? terms(whole.get().orElseThrow()) : Integer.MAX_VALUE;
    Optional<List<Cell>> sliced = terms <= 3 ? Optional.empty() : inRuns(region, source, terms);
    return sliced.or(whole::get);
  }

  /**
   * Returns the slices of a thin region in runs with one formula, if they have fewer than so many
   * terms.
   */
  private Optional<List<Cell>> inRuns(HalfOpen region, Source source, int most) {
    List<Cell> runs = new ArrayList<>();
    List<HalfOpen> all = slices(region);
    boolean lastIsWhole = false;
    for (HalfOpen slice : all) {
      Optional<List<Cell>> own = slices++ < MAX_SLICES ? shortest(slice, source) : Optional.empty();
      if (own.isEmpty()) {
        return own;
      }
      Optional<Cell> longer =
          lastIsWhole && own.get().size() == 1
              ? extended(runs.get(runs.size() - 1), own.get().get(0))
              : Optional.empty();
      longer.ifPresentOrElse(run -> runs.set(runs.size() - 1, run), () -> runs.addAll(own.get()));
      lastIsWhole = own.get().size() == 1;
      if (terms(runs) >= most) {
        return Optional.empty();
      }
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(runs);
  }

  /** Joins the next slice to a run. One that is a single slice can first be given a slope. */
  private Optional<Cell> extended(Cell run, Cell next) {
    StepSum difference = on(next.region, difference(next, run));
    List<StepSum> corrections = new ArrayList<>();
    if (vanishes(difference, next.region)) {
      corrections.add(new StepSum());
    } else if (difference.constantValue().isPresent()) {
      for (Constraint row : run.region.equations) {
        StepSum distance = atoms.affine(Homogeneous.of(row).toPoint());
        on(next.region, distance)
            .constantValue()
            .filter(step -> step.abs().equals(Rational.ONE))
            .ifPresent(step -> corrections.add(distance.times(difference).times(step)));
      }
    }
    return corrections.stream()
        .findFirst()
        .flatMap(
            correction ->
                regions
                    .union(run.region, next.region)
                    .map(both -> cell(both, correction.add(run.sum, Rational.ONE))));
  }

  private Cell cell(HalfOpen region, StepSum sum) {
    return new Cell(region, sum.expression(atoms), sum);
  }

  /** The conditions of each further cell are about as long as two terms. */
  private static int terms(List<Cell> some) {
    return some.stream().mapToInt(cell -> cell.sum.size() + 2).sum() - 2;
  }

  private static StepSum difference(Cell one, Cell other) {
    return other.sum.times(Rational.of(-1)).add(one.sum, Rational.ONE);
  }

  private void joinSome() {
    for (int i = 0; i < cells.size(); i++) {
      for (int k = 0; k < cells.size() && tried.size() < MAX_PAIRS; k++) {
        Cell wide = cells.get(i);
        Cell thin = cells.get(k);
        if (i != k
            && touch(wide.region, thin.region)
            && tried.add(List.of(wide.region, thin.region))) {
          Optional<HalfOpen> union =
              vanishes(difference(thin, wide), thin.region)
                  ? regions.union(wide.region, thin.region)
                  : Optional.empty();
          if (union.isPresent()) {
            cells.set(i, new Cell(union.get(), wide.formula, wide.sum));
            cells.remove(k);
            i -= k < i ? 1 : 0;
            k = -1;
          }
        }
      }
    }
  }

  /**
   * A quick test for a neighbour: it is near, and flat or has one of the rows the other way round.
   */
  private boolean touch(HalfOpen one, HalfOpen other) {
    double[] first = boxes.computeIfAbsent(one, ThinChambers::box);
    double[] second = boxes.computeIfAbsent(other, ThinChambers::box);
    return IntStream.range(0, first.length).allMatch(i -> first[i] + second[i ^ 1] >= -1)
        && (!other.equations.isEmpty()
            || one.weak.stream()
                .anyMatch(
                    row ->
                        other.weak.stream()
                            .anyMatch(
                                wall -> row.normal().add(wall.normal()).support().length == 0)));
  }

  /** Returns the maxima of each parameter and of its negative. */
  private static double[] box(HalfOpen region) {
    LinearSystem program = LinearSystem.of(region.system());
    return IntVector.units(region.ambient).stream()
        .flatMap(unit -> Stream.of(unit, unit.negate()))
        .mapToDouble(
            form ->
                program
                    .maximum(form)
                    .map(most -> most.ceiling().doubleValue())
                    .orElse(Double.POSITIVE_INFINITY))
        .toArray();
  }

  /** Proves that a sum is 0 on a region, as a whole or slice by slice across a narrow direction. */
  private boolean vanishes(StepSum sum, HalfOpen region) {
    StepSum reduced = on(region, sum);
    if (reduced.constantValue().isPresent()) {
      return reduced.size() == 0;
    }
    List<HalfOpen> all = slices(region);
    return !all.isEmpty()
        && all.stream().allMatch(slice -> slices++ < MAX_SLICES && vanishes(reduced, slice));
  }

  private StepSum on(HalfOpen region, StepSum sum) {
    return Tabulated.shorten(atoms.on(region, sum), atoms);
  }

  private List<HalfOpen> slices(HalfOpen region) {
    return thinnest.computeIfAbsent(region, ThinChambers::slicesOf);
  }

  /** Returns the integer slices across the first facet that has few, or else none. */
  private static List<HalfOpen> slicesOf(HalfOpen region) {
    LinearSystem program = LinearSystem.of(region.system());
    for (Constraint row : region.weak) {
      IntVector normal = IntVector.along(row.normal());
      Optional<BigInteger> first =
          program.maximum(normal.negate()).map(top -> top.floor().negate());
      BigInteger last = program.maximum(normal).orElseThrow().floor();
      if (first.isPresent()
          && last.subtract(first.get()).compareTo(BigInteger.valueOf(MAX_WIDTH)) < 0) {
        return Stream.iterate(first.get(), value -> value.compareTo(last) <= 0, BigInteger.ONE::add)
            .flatMap(
                value ->
                    region
                        .cut(
                            List.of(Constraint.equalTo(normal.toPoint(), Rational.of(value))),
                            List.of())
                        .stream())
            .toList();
      }
    }
    return List.of();
  }
}
