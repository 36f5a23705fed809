package dev.ehrhart.formats.internal.palp;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.matrices.MatrixText;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of PALP such as {@code 2 1 1 0 0 2 0 0 1 1 /Z2: 0 1 0 1}: one or more degrees, each before
 * the weights whose sum it is, and then any cyclic quotients, each an order and its phases. A
 * quotient keeps the x for which its order divides phases·x.
 */
public record WeightSystem(Line line, List<long[]> weights, List<long[]> quotients) {
  /** So few, that the product of two numbers fits a long. */
  private static final int DIGITS = 9;

  /** A degree and two weights. With one weight the polytope would be a point. */
  private static final int SHORTEST_SYSTEM = 3;

  static WeightSystem parse(Line line) {
    List<String> words = degreesFirst(line.words());
    int at = MatrixText.leadingNumbers(words);
    List<long[]> weights = weights(words.subList(0, at));
    if (words.subList(0, at).stream().anyMatch(word -> word.length() > DIGITS)) {
      throw InputLimits.exceeded(
          line.number(), "a weight exceeds the limit of " + DIGITS + " digits");
    }
    if (weights == null) {
      throw line.error(
          "expected the size of a matrix, or a weight system such as 5 1 1 1 1 1, in which each"
              + " degree is the sum of its weights and each variable has a positive weight");
    }
    int length = weights.get(0).length;
    if (length > InputLimits.WEIGHTS || at > InputLimits.WEIGHTS * InputLimits.WEIGHTS) {
      throw InputLimits.exceeded(
          line.number(), "the weights exceed the limit of " + InputLimits.WEIGHTS);
    }
    List<long[]> quotients = new ArrayList<>();
    List<String> rest = words.subList(at, words.size());
    String[] parts = String.join(" ", rest).replace(":", " : ").split("/ ?Z", -1);
    for (int i = 1; i < parts.length; i++) {
      quotients.add(quotient(new Line(line.number(), parts[i]), length));
    }
    if (parts[0].startsWith("/") || quotients.size() > InputLimits.WEIGHTS) {
      throw malformedQuotient(line, length);
    }
    return new WeightSystem(line, weights, quotients);
  }

  /** PALP marks a degree that follows its weights, as in "1 1 1 3=d". Moves those to the front. */
  private static List<String> degreesFirst(List<String> words) {
    List<String> moved = new ArrayList<>(words);
    int start = 0;
    for (int i = 0; i < MatrixText.leadingNumbers(words); i++) {
      if (isMarkedDegree(words.get(i))) {
        moved.add(start, moved.remove(i).replace("=d", ""));
        start = i + 1;
      }
    }
    return moved;
  }

  static boolean isMarkedDegree(String word) {
    return word.endsWith("=d") && NumberWords.isCount(word.substring(0, word.length() - 2));
  }

  /** Tells whether a line starts with a weight system. */
  public static boolean starts(List<String> words) {
    return weights(words.subList(0, MatrixText.leadingNumbers(words))) != null;
  }

  /** Returns the weights of each degree, or null if the numbers are no weight system. */
  private static @Nullable List<long[]> weights(List<String> words) {
    long[] numbers = numbers(words);
    // Alone on a line, a degree and two weights are more likely a row of some matrix.
    if (numbers == null || numbers.length <= SHORTEST_SYSTEM) {
      return null;
    }
    List<long[]> weights = split(numbers);
    if (weights == null) {
      // A single system may have its degree last.
      long degree = numbers[numbers.length - 1];
      System.arraycopy(numbers, 0, numbers, 1, numbers.length - 1);
      numbers[0] = degree;
      weights = split(numbers);
      return weights != null && weights.size() == 1 ? weights : null;
    }
    return weights;
  }

  private static @Nullable List<long[]> split(long[] numbers) {
    // The first system ends where its sum is reached and the zeros end.
    int stride = 1;
    for (long sum = 0; stride < numbers.length && sum + numbers[stride] <= numbers[0]; stride++) {
      sum += numbers[stride];
    }
    if (stride < SHORTEST_SYSTEM || numbers.length % stride != 0) {
      return null;
    }
    List<long[]> weights = new ArrayList<>();
    long[] totals = new long[stride - 1];
    for (int start = 0; start < numbers.length; start += stride) {
      long[] system = Arrays.copyOfRange(numbers, start + 1, start + stride);
      if (numbers[start] == 0 || Arrays.stream(system).sum() != numbers[start]) {
        return null;
      }
      Arrays.setAll(totals, i -> totals[i] + system[i]);
      weights.add(system);
    }
    return Arrays.stream(totals).allMatch(total -> total > 0) ? weights : null;
  }

  private static long[] quotient(Line part, int length) {
    List<String> words = part.words();
    if (words.size() < 2 || !words.remove(1).equals(":")) {
      throw malformedQuotient(part, length);
    }
    long[] numbers = numbers(words.subList(0, MatrixText.leadingNumbers(words)));
    if (numbers == null || numbers.length != length + 1 || numbers[0] == 0) {
      throw malformedQuotient(part, length);
    }
    return numbers;
  }

  private static InvalidInputException malformedQuotient(Line line, int length) {
    return line.error("a quotient is /Z, its order, a colon and " + length + " phases");
  }

  private static long @Nullable [] numbers(List<String> words) {
    long[] numbers = new long[words.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (!NumberWords.isCount(words.get(i)) || words.get(i).length() > DIGITS) {
        return null;
      }
      numbers[i] = Long.parseLong(words.get(i));
    }
    return numbers;
  }
}
