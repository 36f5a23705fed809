package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Polytope;
import dev.ehrhart.api.QuasiPolynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepPolynomial;
import dev.ehrhart.api.Threshold;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;

/** Every result of random polytopes against a count of one point at a time. */
class DirectCountTest {
  private static final List<Named<Ehrhart>> ROUTES = Routes.fast();

  @Property(seed = "1", tries = 120)
  void valuesAndPiecesFromEitherDescription(@ForAll long seed) {
    Random random = new Random(seed);
    PlainPolytope plain = PlainPolytope.draw(random);
    Description description =
        random.nextBoolean()
            ? Points.of(plain.points)
            : Constraints.of(plain.dimension, plain.halfSpaces);
    List<Rational> dilations = dilations(random);
    for (Region region : Region.values()) {
      List<BigInteger> expected =
          dilations.stream().map(t -> BigInteger.valueOf(plain.count(t, region))).toList();
      for (Named<Ehrhart> route : ROUTES) {
        EhrhartFunction function = in(region, route.getPayload().of(description));
        assertThat(function.at(dilations)).as(route.getName()).isEqualTo(expected);
        assertThat(dilations.stream().map(t -> fromPieces(function, function.pieces(), t)).toList())
            .as(route.getName())
            .isEqualTo(expected);
      }
    }
  }

  /** A shear with huge entries keeps the counts, and overflows a long somewhere on the way. */
  @Property(seed = "2", tries = 120)
  void inALargerSpaceWithHugeCoordinates(@ForAll long seed) {
    Random random = new Random(seed);
    PlainPolytope plain = PlainPolytope.draw(random);
    List<Rational> heights =
        Stream.generate(() -> Rational.of(random.nextInt(3), 1L + random.nextInt(2)))
            .limit(random.nextInt(3))
            .toList();
    Points sheared =
        shear(
            plain.points.stream()
                .map(
                    point ->
                        Point.of(
                            Stream.concat(point.coordinates().stream(), heights.stream()).toList()))
                .toList(),
            random);
    List<Rational> dilations = dilations(random);
    Region region = random.nextBoolean() ? Region.CLOSED : Region.INTERIOR;
    List<BigInteger> expected =
        dilations.stream()
            .map(
                t ->
                    BigInteger.valueOf(
                        heights.stream().allMatch(h -> h.multiply(t).isInteger())
                            ? plain.count(t, region)
                            : 0))
            .toList();
    Polytope hull = Ehrhart.create().of(sheared).polytope();
    Description constraints =
        Constraints.of(
            hull.ambientDimension(),
            Stream.concat(hull.facets().stream(), hull.equations().stream()).toList());
    for (Named<Ehrhart> route : ROUTES) {
      EhrhartFunction function =
          in(region, route.getPayload().of(random.nextBoolean() ? sheared : constraints));
      assertThat(function.at(dilations)).as(route.getName()).isEqualTo(expected);
      assertThat(dilations.stream().map(t -> fromPieces(function, function.pieces(), t)).toList())
          .as(route.getName())
          .isEqualTo(expected);
    }
    StepPolynomial formula = in(region, Ehrhart.create().of(sheared)).formula();
    assertThat(dilations.stream().map(formula::at).toList())
        .isEqualTo(expected.stream().map(Rational::of).toList());
  }

  @Property(seed = "3", tries = 80)
  void theSeriesAndTheIntegerQuasiPolynomial(@ForAll long seed) {
    Random random = new Random(seed);
    PlainPolytope plain = PlainPolytope.draw(random);
    Region region = random.nextBoolean() ? Region.CLOSED : Region.INTERIOR;
    EhrhartFunction function =
        in(region, ROUTES.get(random.nextInt(3)).getPayload().of(Points.of(plain.points)));
    List<BigInteger> series = function.series().expand(6);
    QuasiPolynomial quasi = function.integer();
    assertThat(series.get(0)).isEqualTo(region == Region.CLOSED ? 1 : 0);
    for (int t = 1; t < 6; t++) {
      long expected = plain.count(Rational.of(t), region);
      assertThat(series.get(t)).isEqualTo(expected);
      assertThat(quasi.at(t)).isEqualTo(Rational.of(expected));
    }
    assertThat(function.volume())
        .isEqualTo(quasi.constituents().get(0).coefficient(plain.dimension));
  }

  @Property(seed = "4", tries = 150)
  void aWindowHasThePiecesOfItsDilations(@ForAll long seed) {
    Random random = new Random(seed);
    PlainPolytope plain = PlainPolytope.draw(random);
    Region region = random.nextBoolean() ? Region.CLOSED : Region.INTERIOR;
    EhrhartFunction function = in(region, Ehrhart.create().of(Points.of(plain.points)));
    Rational from = Rational.of(1L + random.nextInt(18), 6);
    Rational length = function.polytope().period().multiply(Rational.of(random.nextInt(6), 6));
    List<Piece> pieces = function.pieces(Interval.closed(from, from.add(length)));
    assertThat(
            pieces.stream()
                .map(piece -> piece.interval().to().subtract(piece.interval().from()))
                .reduce(Rational.ZERO, Rational::add))
        .isEqualTo(length);
    assertThat(pieces).isSortedAccordingTo(Comparator.comparing(piece -> piece.interval().from()));
    for (Rational t : List.of(from, from.add(length.divide(Rational.of(3))), from.add(length))) {
      assertThat(fromPieces(function, pieces, t)).isEqualTo(plain.count(t, region));
    }
  }

  @Property(seed = "5", tries = 100)
  void theFirstDilationHasEnoughPointsAndNoEarlierOneHas(@ForAll long seed) {
    Random random = new Random(seed);
    PlainPolytope plain = PlainPolytope.draw(random);
    Region region = random.nextBoolean() ? Region.CLOSED : Region.INTERIOR;
    EhrhartFunction function = in(region, Ehrhart.create().of(Points.of(plain.points)));
    int points = 1 + random.nextInt(8);
    Threshold first = function.first(BigInteger.valueOf(points)).orElseThrow();
    assertThat(
            plain.count(
                first.isAttained()
                    ? first.value()
                    : first.value().add(Rational.of(1, 1_000_000_000)),
                region))
        .isGreaterThanOrEqualTo(points);
    for (int i = 1; i <= (first.isAttained() ? 59 : 60) && first.value().signum() > 0; i++) {
      assertThat(plain.count(first.value().multiply(Rational.of(i, 60)), region))
          .isLessThan(points);
    }
  }

  private static EhrhartFunction in(Region region, EhrhartFunction closed) {
    return region == Region.CLOSED ? closed : closed.interior();
  }

  private static List<Rational> dilations(Random random) {
    return List.of(
        Rational.of(2),
        Rational.of(1L + random.nextInt(24), 6),
        Rational.of(1L + random.nextInt(16), 4),
        Rational.of(1L + random.nextInt(300), 101));
  }

  /** Returns Σ c_k(r)·t^k on the one piece that holds the remainder of t. */
  private static BigInteger fromPieces(EhrhartFunction function, List<Piece> pieces, Rational t) {
    Rational period = function.polytope().period();
    Rational r =
        function.region() == Region.CLOSED ? t.mod(period) : t.negate().mod(period).negate();
    List<Piece> holding = pieces.stream().filter(piece -> piece.interval().contains(r)).toList();
    assertThat(holding).hasSize(1);
    Rational value =
        Polynomial.of(holding.get(0).coefficients().stream().map(c -> c.at(r)).toList()).at(t);
    assertThat(value.isInteger()).isTrue();
    return value.numerator();
  }

  private static Points shear(List<Point> points, Random random) {
    int n = points.get(0).dimension();
    List<Point> sheared = new ArrayList<>(points);
    for (int step = 0; step < 4 && n > 1; step++) {
      int from = random.nextInt(n);
      int to = (from + 1 + random.nextInt(n - 1)) % n;
      Rational factor = Rational.of(new BigInteger(5 + random.nextInt(30), random));
      sheared.replaceAll(point -> point.add(Shapes.unit(n, to, point.get(from).multiply(factor))));
    }
    return Points.of(sheared);
  }
}
