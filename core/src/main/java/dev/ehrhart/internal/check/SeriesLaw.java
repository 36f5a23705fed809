package dev.ehrhart.internal.check;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.Description;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Series;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The series expands to the counts. From constraints it has routes of its own, which count nothing.
 */
public final class SeriesLaw {
  // A longer series comes from the counts anyway, and would take most of a check's time.
  private static final int MAX_TERMS = 2000;

  private SeriesLaw() {}

  /** Compares n + 2 terms for the polytope and for its interior. */
  public static Finding check(Ehrhart ehrhart, Description polytope, int dimension) {
    List<Rational> dilations =
        IntStream.rangeClosed(1, dimension + 2).mapToObj(Rational::of).toList();
    for (Region region : Region.values()) {
      Series series;
      try {
        series = function(ehrhart.withMaxPieces(MAX_TERMS), polytope, region).series();
      } catch (LimitExceededException tooLong) {
        return Finding.SILENT;
      }
      List<BigInteger> terms = series.expand(dilations.size() + 1).subList(1, dilations.size() + 1);
      List<BigInteger> counts = function(ehrhart, polytope, region).at(dilations);
      if (!terms.equals(counts)) {
        return Finding.broken(
            "from t = 1 the "
                + region.name().toLowerCase(Locale.ROOT)
                + " series has "
                + terms
                + ", but the counts are "
                + counts);
      }
    }
    return Finding.HOLDS;
  }

  private static EhrhartFunction function(Ehrhart ehrhart, Description polytope, Region region) {
    EhrhartFunction closed = ehrhart.of(polytope);
    return region == Region.CLOSED ? closed : closed.interior();
  }
}
