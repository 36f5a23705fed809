package dev.ehrhart.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A point, or a vector, with rational coordinates. Points compare lexicographically. */
public final class Point implements Comparable<Point>, Serializable {
  private static final long serialVersionUID = 1L;

  private final Rational[] coordinates;

  private Point(Rational[] coordinates) {
    this.coordinates = coordinates;
  }

  /** Returns the point with these coordinates. */
  public static Point of(List<Rational> coordinates) {
    return new Point(List.copyOf(coordinates).toArray(new Rational[0]));
  }

  /** Returns the lattice point with these coordinates. */
  public static Point of(long... coordinates) {
    Rational[] values = new Rational[coordinates.length];
    Arrays.setAll(values, i -> Rational.of(coordinates[i]));
    return new Point(values);
  }

  /** Reads coordinates with spaces between them, such as {@code "1/2 0 -3"}. */
  public static Point parse(String text) {
    return new Point(
        Arrays.stream(text.strip().split("\\s+")).map(Rational::parse).toArray(Rational[]::new));
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return coordinates.length;
  }

  /** Returns a coordinate, counted from 0. */
  public Rational get(int index) {
    return coordinates[index];
  }

  /** Returns the coordinates. */
  public List<Rational> coordinates() {
    return List.of(coordinates);
  }

  /** Returns this + other. */
  public Point add(Point other) {
    requireSameDimension(other);
    Rational[] sum = new Rational[coordinates.length];
    Arrays.setAll(sum, i -> coordinates[i].add(other.coordinates[i]));
    return new Point(sum);
  }

  /** Returns this − other. */
  public Point subtract(Point other) {
    return add(other.scale(Rational.ONE.negate()));
  }

  /** Returns factor · this. */
  public Point scale(Rational factor) {
    Rational[] scaled = new Rational[coordinates.length];
    Arrays.setAll(scaled, i -> coordinates[i].multiply(factor));
    return new Point(scaled);
  }

  /** Returns the scalar product. */
  public Rational dot(Point other) {
    requireSameDimension(other);
    Rational sum = Rational.ZERO;
    for (int i = 0; i < coordinates.length; i++) {
      if (coordinates[i].signum() != 0) {
        sum = sum.add(coordinates[i].multiply(other.coordinates[i]));
      }
    }
    return sum;
  }

  @Override
  public int compareTo(Point other) {
    return Arrays.compare(coordinates, other.coordinates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (Rational coordinate : coordinates) {
      text.add(coordinate.toString());
    }
    return text.toString();
  }

  private void requireSameDimension(Point other) {
    if (other.dimension() != dimension()) {
      throw new IllegalArgumentException(
          "points of dimensions " + dimension() + " and " + other.dimension());
    }
  }
}
