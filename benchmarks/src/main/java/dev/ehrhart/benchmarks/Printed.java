package dev.ehrhart.benchmarks;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the JSON that the product prints, and that cases are written in. */
final class Printed {
  private Printed() {}

  static Series series(String json) {
    Map<?, ?> result = object(json);
    Map<Integer, Integer> denominator = new HashMap<>();
    for (Object factor : list(result.get("denominator"))) {
      denominator.put(
          Integer.valueOf(field(factor, "exponent")),
          Integer.valueOf(field(factor, "multiplicity")));
    }
    return Series.of(integers(result.get("numerator")), denominator);
  }

  static Rational valueInTable(String json, Rational t) {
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

  static List<String> words(@Nullable Object value) {
    return list(value).stream().map(Object::toString).toList();
  }

  static List<BigInteger> integers(@Nullable Object value) {
    return words(value).stream().map(BigInteger::new).toList();
  }
}
