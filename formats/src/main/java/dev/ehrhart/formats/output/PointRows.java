package dev.ehrhart.formats.output;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes points as bytes, one row for each. Neighbours in a sorted list share their first
 * coordinates, so a row is made by rewriting the end of the one before.
 */
final class PointRows {
  private static final int BUFFER = 1 << 16;
  // Integers below this are exact in a double.
  private static final double EXACT = 0x1p53;
  // Holds a sign and the digits of such an integer.
  private static final int DIGITS = 20;

  private final OutputStream out;
  private final byte[] between;
  private final byte[] suffix;
  private final byte[] separator;
  private final byte[] buffer = new byte[BUFFER];
  private final byte[] digits = new byte[DIGITS];
  // Where each coordinate of the row starts, with the separator before it.
  private final int[] starts;
  private byte[] row;
  private int rowLength;
  private @Nullable Point previous;
  private int filled;
  // It doubles, so that the first points of a slow search are seen when they are found.
  private int flushAt = 1;

  /**
   * The text around the numbers.
   *
   * @param between what stands between two rows
   */
  record Layout(String prefix, String separator, String suffix, String between) {}

  PointRows(int dimension, Layout layout, OutputStream out) {
    this.out = out;
    between = bytes(layout.between);
    suffix = bytes(layout.suffix);
    separator = bytes(layout.separator);
    row = bytes(layout.between + layout.prefix);
    starts = new int[dimension + 1];
    starts[0] = row.length;
  }

  /** Writes all points. If their source fails, the rows before that are still written whole. */
  void write(Stream<Point> points) throws IOException {
    try {
      points.forEachOrdered(this::add);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      flush();
    }
  }

  private void add(Point point) {
    Point before = previous;
    int same = 0;
    while (before != null && same < point.dimension() && point.get(same).equals(before.get(same))) {
      same++;
    }
    rowLength = starts[same];
    for (int i = same; i < point.dimension(); i++) {
      if (i > 0) {
        append(separator, 0);
      }
      append(point.get(i));
      starts[i + 1] = rowLength;
    }
    append(suffix, 0);
    previous = point;
    try {
      emit(before == null ? between.length : 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void append(Rational number) {
    // Unlike the numerator, this allocates nothing.
    double value = number.doubleValue();
    if (!number.isInteger() || !(Math.abs(value) < EXACT)) {
      append(bytes(number.toString()), 0);
      return;
    }
    int start = DIGITS;
    long rest = (long) Math.abs(value);
    do {
      digits[--start] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    if (value < 0) {
      digits[--start] = '-';
    }
    append(digits, start);
  }

  private void append(byte[] text, int from) {
    if (rowLength + text.length > row.length) {
      row = Arrays.copyOf(row, 2 * (rowLength + text.length));
    }
    // For a few bytes, a loop is quicker than a call to copy them.
    for (int i = from; i < text.length; i++) {
      row[rowLength++] = text[i];
    }
  }

  private void emit(int from) throws IOException {
    int length = rowLength - from;
    if (filled + length > flushAt) {
      flush();
      flushAt = Math.min(BUFFER, 2 * flushAt);
    }
    if (length > flushAt) {
      out.write(row, from, length);
    } else {
      System.arraycopy(row, from, buffer, filled, length);
      filled += length;
    }
  }

  private void flush() throws IOException {
    int length = filled;
    filled = 0;
    if (length > 0) {
      out.write(buffer, 0, length);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
