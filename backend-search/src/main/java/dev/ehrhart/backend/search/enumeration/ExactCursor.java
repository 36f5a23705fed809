package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.vectors.IntVector;
import java.math.BigInteger;

/** The cursor for coordinates of any size. */
final class ExactCursor extends TreeCursor {
  private final IntegerRange[] ranges;
  private final BigInteger[] values;

  ExactCursor(CentredDilation dilation) {
    super(dilation);
    ranges = new IntegerRange[dilation.dimension];
    values = new BigInteger[dilation.dimension];
  }

  @Override
  long open(int level) {
    ranges[level] = exactly(bounds -> bounds.after(IntVector.generate(level, j -> values[j])));
    return size(level).min(BigInteger.valueOf(MANY)).longValueExact();
  }

  @Override
  void fix(int level, long offset) {
    values[level] = value(level, offset);
  }

  @Override
  BigInteger value(int level, long offset) {
    return ranges[level].low().add(BigInteger.valueOf(offset));
  }

  @Override
  BigInteger size(int level) {
    return ranges[level].size();
  }
}
