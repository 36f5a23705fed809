package dev.ehrhart.algebra.vectors;

import dev.ehrhart.spi.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear subspace that shrinks, one form at a time, to where those forms vanish. */
public final class Subspace {
  private final List<IntVector> basis;

  /** Starts from all of R^N. */
  public Subspace(int length) {
    basis = IntVector.units(length);
  }

  public List<IntVector> basis() {
    return List.copyOf(basis);
  }

  /** Takes out a vector on which a is positive, if there is one, and makes a vanish on the rest. */
  public @Nullable IntVector restrict(IntVector a) {
    int[] support = a.support();
    Budget.spend((long) basis.size() * support.length + a.length());
    for (int i = 0; i < basis.size(); i++) {
      int sign = basis.get(i).meets(support) ? a.dotSign(basis.get(i)) : 0;
      if (sign != 0) {
        IntVector line = sign > 0 ? basis.remove(i) : basis.remove(i).negate();
        for (int k = i; k < basis.size(); k++) {
          if (basis.get(k).meets(support)) {
            basis.set(k, project(basis.get(k), line, a));
          }
        }
        return line;
      }
    }
    return null;
  }

  /** Moves a vector along a direction with a·direction &gt; 0 until a vanishes on it. */
  public static IntVector project(IntVector vector, IntVector direction, IntVector a) {
    return a.dotSign(vector) == 0
        ? vector
        : vector
            .combine(a.dot(direction), a.dot(vector).negate(), direction, Divisor.ONE)
            .primitive();
  }
}
