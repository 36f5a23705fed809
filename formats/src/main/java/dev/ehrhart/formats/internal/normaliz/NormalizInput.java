package dev.ehrhart.formats.internal.normaliz;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.formats.internal.constraints.WeightParser;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The items of a Normaliz file, each checked on its own. */
public final class NormalizInput {
  private final Map<NormalizType, List<Point>> matrices = new HashMap<>();
  private final Set<String> flags = new HashSet<>();
  private int dimension = -1;
  private long entries;
  private @Nullable Line polynomial;

  public boolean knowsDimension() {
    return dimension >= 0;
  }

  /** Returns amb_space. */
  int dimension(int line) {
    if (dimension < 0) {
      throw Line.error(line, "amb_space auto needs a matrix or a vector in brackets first");
    }
    return dimension;
  }

  void setDimension(int dimension, int line) {
    InputLimits.checkDimension(dimension, line);
    if (dimension < 0) {
      throw Line.error(line, "the rows are too short for their type");
    }
    this.dimension = dimension;
  }

  int columns(NormalizType type, int line) {
    int columns = dimension(line) + type.extraColumns;
    if (columns < 0) {
      throw Line.error(line, type.keyword() + " needs a larger amb_space");
    }
    return columns;
  }

  /** Counts entries before they exist, since a sparse row is far longer than its text. */
  void reserve(long rows, long columns) {
    entries += rows * Math.max(columns, 1);
    InputLimits.checkEntries(entries);
  }

  public void add(NormalizType type, List<Point> rows, int line) {
    for (Point row : rows) {
      if (!knowsDimension()) {
        setDimension(row.dimension() - type.extraColumns, line);
      }
      check(type, row, line);
    }
    List<Point> all = matrices.get(type);
    if (all == null) {
      all = new ArrayList<>();
      matrices.put(type, all);
    }
    all.addAll(rows);
    if (type.isVector() && all.size() != 1) {
      throw Line.error(line, "there must be just one vector of type " + type.keyword());
    }
  }

  private void check(NormalizType type, Point row, int line) {
    String fault = "";
    if (row.dimension() != columns(type, line)) {
      fault = "needs " + columns(type, line) + " columns, but has " + row.dimension();
    } else if (type.needsIntegers() && !Rows.isIntegral(row)) {
      fault = "needs integers";
    } else if (type == NormalizType.VERTICES && Rows.last(row).signum() <= 0) {
      fault = "needs a positive denominator at the end of each row";
    } else if (type == NormalizType.POLYHEDRON && Rows.last(row).signum() < 0) {
      fault = "has a negative denominator";
    } else if (type == NormalizType.CONGRUENCES || type == NormalizType.INHOM_CONGRUENCES) {
      fault = Rows.last(row).signum() == 0 ? "has the modulus zero" : "";
    } else if (type == NormalizType.SIGNS || type == NormalizType.STRICT_SIGNS) {
      for (Rational sign : row.coordinates()) {
        fault = sign.abs().compareTo(Rational.ONE) > 0 ? "takes only -1, 0 and 1" : fault;
      }
    }
    if (!fault.isEmpty()) {
      throw Line.error(line, type.keyword() + " " + fault);
    }
  }

  /** Tells whether the type appears, even without rows. */
  boolean has(NormalizType type) {
    return matrices.containsKey(type);
  }

  List<Point> rows(NormalizType type) {
    return matrices.getOrDefault(type, List.of());
  }

  boolean isInhomogeneous() {
    for (NormalizType type : matrices.keySet()) {
      if (type.isInhomogeneous()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the length of the vectors of the cone, which has one more for a polyhedron. */
  int length() {
    return dimension + (isInhomogeneous() ? 1 : 0);
  }

  /** Returns the rows of homogeneous types as vectors of the cone. */
  List<Point> lifted(NormalizType... types) {
    List<Point> lifted = new ArrayList<>();
    boolean inhomogeneous = isInhomogeneous();
    for (NormalizType type : types) {
      for (Point row : rows(type)) {
        lifted.add(inhomogeneous ? Rows.insert(row, dimension, Rational.ZERO) : row);
      }
    }
    return lifted;
  }

  /** Returns the rows a of the cone's strict inequalities a·x > 0. */
  List<Point> excludedFaces() {
    return Rows.concat(
        lifted(NormalizType.EXCLUDED_FACES), rows(NormalizType.INHOM_EXCLUDED_FACES));
  }

  void setPolynomial(Line text) {
    if (polynomial != null) {
      throw text.error("there must be just one polynomial");
    }
    polynomial = text;
  }

  /** Returns the polynomial, given each coordinate of the cone as a linear form. */
  Optional<Weight> weight(IntFunction<Point> coordinates) {
    if (polynomial == null) {
      return Optional.empty();
    }
    Cursor in = new Cursor(polynomial.text(), polynomial.number());
    Weight weight = new WeightParser(List.of(), length(), coordinates).parse(in);
    if (in.peek() != Cursor.END) {
      throw in.unexpected("the ';' that ends the polynomial");
    }
    return Optional.of(weight);
  }

  boolean weightsLastCoordinate() {
    return polynomial != null
        && weight(i -> Rows.unit(length(), i)).orElseThrow().terms().keySet().stream()
            .flatMap(powers -> powers.keySet().stream())
            .anyMatch(form -> Rows.last(form).signum() != 0);
  }

  void set(String flag) {
    flags.add(flag);
  }

  boolean isSet(String flag) {
    return flags.contains(flag);
  }
}
