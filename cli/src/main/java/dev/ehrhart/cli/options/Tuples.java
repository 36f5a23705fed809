package dev.ehrhart.cli.options;

import dev.ehrhart.Expressions;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads values of parameters: 10,20 by position, or N=7/2,M=3 by name. A value may be a range A..B.
 */
public final class Tuples {
  private final List<String> parameters;
  private final Arguments arguments;

  private Tuples(List<String> parameters, Arguments arguments) {
    this.parameters = parameters;
    this.arguments = arguments;
  }

  /** Tells whether an operand can only be meant for parameters, and not as a value of t. */
  public static boolean isTuple(String operand) {
    return parts(operand).size() > 1 || operand.contains("=");
  }

  /** Splits at each comma but that of a root(x, n). */
  public static List<String> parts(String operand) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < operand.length(); i++) {
      char c = operand.charAt(i);
      depth +=
          c == '(' && (depth > 0 || operand.startsWith("root", i - "root".length()))
              ? 1
              : c == ')' && depth > 0 ? -1 : 0;
      if (c == ',' && depth == 0) {
        parts.add(operand.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(operand.substring(start));
    return parts;
  }

  /** Refuses such operands, for an input without parameters. */
  public static void requireNone(List<String> operands) {
    for (String operand : operands) {
      if (isTuple(operand)) {
        throw new InvalidInputException(
            "'"
                + operand
                + "' is no value of t, and the input has no parameters; write values of t bare and with spaces between, as in 5 7/2 1000, or name parameters with --parameters");
      }
    }
  }

  /**
   * Returns the tuples in order. With several ranges in one, the last parameter changes fastest.
   */
  public static List<List<String>> read(
      List<String> operands, ParametricSet set, Arguments arguments) {
    Tuples reader = new Tuples(set.parameters(), arguments);
    List<List<String>> tuples = new ArrayList<>();
    for (String operand : operands) {
      List<List<String>> rows = List.of(List.of());
      List<String> texts = reader.inOrder(operand);
      for (int i = 0; i < texts.size(); i++) {
        List<String> values = reader.values(texts.get(i), i);
        if (values.size() > 1) {
          arguments.requireFewValues(
              operand, BigInteger.valueOf(tuples.size() + (long) rows.size() * values.size()));
        }
        rows = extend(rows, values);
      }
      tuples.addAll(rows);
    }
    return tuples;
  }

  /** Reads one tuple of rational numbers. */
  public static Point one(String operand, ParametricSet set, Arguments arguments) {
    Tuples reader = new Tuples(set.parameters(), arguments);
    return Point.of(
        reader.inOrder(operand).stream().map(text -> Expressions.rational(text.strip())).toList());
  }

  /** Returns the text of each parameter's value. */
  private List<String> inOrder(String operand) {
    List<String> parts = parts(operand);
    if (!operand.contains("=")) {
      if (parts.size() != parameters.size()) {
        throw refusal(operand, "has " + parts.size() + (parts.size() == 1 ? " value" : " values"));
      }
      return parts;
    }
    Map<String, String> byName = new HashMap<>();
    for (String part : parts) {
      String[] sides = part.split("=", 2);
      String name = sides[0].strip();
      if (sides.length < 2) {
        throw refusal(operand, "names only some of its values");
      }
      if (!parameters.contains(name)) {
        throw refusal(operand, "has the unknown name '" + name + "'");
      }
      if (byName.put(name, sides[1]) != null) {
        throw refusal(operand, "gives " + name + " twice");
      }
    }
    List<String> texts = new ArrayList<>();
    for (String name : parameters) {
      String text = byName.get(name);
      if (text == null) {
        throw refusal(operand, "has no value for " + name);
      }
      texts.add(text);
    }
    return texts;
  }

  private List<String> values(String text, int parameter) {
    try {
      if (text.contains("..")) {
        return arguments.steps(text, 0).stream().map(Rational::toString).toList();
      }
      // An expression that has been parsed holds no control characters but blanks.
      return List.of(
          Expressions.isRational(text.strip())
              ? Expressions.rational(text.strip()).toString()
              : Controls.replaced(text.strip(), ' ', arguments.format()));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the value of " + parameters.get(parameter) + ": " + e.getMessage(), e);
    }
  }

  private static List<List<String>> extend(List<List<String>> rows, List<String> values) {
    List<List<String>> longer = new ArrayList<>();
    for (List<String> row : rows) {
      for (String value : values) {
        CancelledException.throwIfInterrupted();
        List<String> next = new ArrayList<>(row);
        next.add(value);
        longer.add(next);
      }
    }
    return longer;
  }

  private InvalidInputException refusal(String operand, String problem) {
    return new InvalidInputException(
        "'"
            + operand
            + "' "
            + problem
            + "; give one value for each of "
            + String.join(", ", parameters)
            + ", with commas and no spaces between");
  }
}
