package dev.ehrhart.spi;

import dev.ehrhart.api.Point;
import java.math.BigInteger;

/** The points of a finite set, numbered from 0 in any fixed order. It is used by one thread. */
public interface PointIndex {
  /** Returns the number of points. */
  BigInteger size();

  /** Returns the point with a number from 0 up to, but without, the size. */
  Point get(BigInteger number);
}
