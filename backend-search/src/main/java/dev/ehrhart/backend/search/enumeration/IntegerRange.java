package dev.ehrhart.backend.search.enumeration;

import java.math.BigInteger;

/** The integers from one number up to another, both included. */
record IntegerRange(BigInteger low, BigInteger high) {
  static final IntegerRange EMPTY = new IntegerRange(BigInteger.ONE, BigInteger.ZERO);

  BigInteger size() {
    return high.subtract(low).add(BigInteger.ONE).max(BigInteger.ZERO);
  }
}
