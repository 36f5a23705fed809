package dev.ehrhart.spi;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Polynomial;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/**
 * What a unimodular cone adds to a sum, wherever its apex v is: g(Σ_i β_i·(k_i − 1/2) + rest·z).
 * Here k_i is ⌈a_i·v⌉, or ⌊a_i·v⌋ + 1 for an open facet, and z are the weight's further
 * coordinates.
 *
 * @param polynomial g
 * @param normals the a_i
 */
public record ApexTerm(
    Polynomial polynomial, List<Point> normals, BitSet open, List<BigInteger> betas, Point rest) {}
