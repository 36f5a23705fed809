package dev.ehrhart.cli.options;

import dev.ehrhart.Expressions;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.output.OutputFormat;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A parsed command line, with each value checked when it is asked for. */
public final class Arguments {
  private static final String UNLIMITED = "Infinity";
  // No list of values is meant to be longer than 2^26, the most that --max-pieces allows a table.
  private static final int LIFTABLE_BITS = 26;
  // Some 30,000 years, which still fit a long as milliseconds.
  private static final double LONGEST_SECONDS = 1e12;
  private static final Map<String, Rational> SECONDS_PER_UNIT =
      Map.of(
          "",
          Rational.ONE,
          "ms",
          Rational.of(1, 1000),
          "s",
          Rational.ONE,
          "m",
          Rational.of(60),
          "h",
          Rational.of(3600),
          "d",
          Rational.of(86_400));

  public final Syntax syntax;
  public final List<String> operands;
  private final Map<Option, String> values;

  Arguments(Syntax syntax, Map<Option, String> values, List<String> operands) {
    this.syntax = syntax;
    this.values = values;
    this.operands = operands;
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  public Optional<String> text(Option option) {
    return Optional.ofNullable(values.get(option));
  }

  /** Converts an option's value, and puts the flag before any complaint. */
  public <T> Optional<T> value(Option option, Function<String, T> convert) {
    try {
      return text(option).map(convert);
    } catch (InvalidInputException | InvalidPathException e) {
      throw new InvalidInputException(option.flag + ": " + e.getMessage(), e);
    }
  }

  /** Returns a whole number between two bounds. */
  public Optional<Long> whole(Option option, long least, long most) {
    return value(
        option,
        text -> {
          Rational number = Expressions.rational(text);
          if (!number.isInteger()
              || number.compareTo(Rational.of(least)) < 0
              || number.compareTo(Rational.of(most)) > 0) {
            throw new InvalidInputException(
                "'" + text + "' is not a whole number from " + least + " to " + most);
          }
          return number.numerator().longValueExact();
        });
  }

  /** Returns the one limit on the pieces of a result and on the values in a range. */
  public long maxPieces() {
    return has(Option.MAX_PIECES)
        ? value(Option.MAX_PIECES, Arguments::limit).orElseThrow()
        : Option.DEFAULT_MAX_PIECES;
  }

  /** Reads a bound on a count, which is none if it is beyond a long. */
  private static long limit(String text) {
    Rational most = Rational.of(Long.MAX_VALUE);
    Rational number = text.equals(UNLIMITED) ? most : Expressions.rational(text);
    if (number.compareTo(Rational.ONE) < 0) {
      throw new InvalidInputException("'" + text + "' is less than 1");
    }
    return number.compareTo(most) > 0 ? Long.MAX_VALUE : number.floor().longValueExact();
  }

  /** Returns a positive time in seconds. */
  public Optional<Double> seconds(Option option) {
    return value(
        option,
        text -> {
          if (text.equals(UNLIMITED)) {
            return Double.MAX_VALUE;
          }
          String number = text.replaceFirst("[a-z]+$", "");
          Rational unit = SECONDS_PER_UNIT.get(text.substring(number.length()));
          if (unit == null
              || !number.matches("[+]?[0-9.].*")
              || Rational.parse(number).signum() <= 0) {
            throw new InvalidInputException(
                "'" + text + "' is not a positive time, such as 30, 500ms, 10m or 2h");
          }
          return Math.min(Double.MAX_VALUE, Rational.parse(number).multiply(unit).doubleValue());
        });
  }

  public Optional<Duration> duration(Option option) {
    return seconds(option)
        .map(
            seconds ->
                Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000)));
  }

  public Optional<Integer> coefficient() {
    return whole(Option.COEFFICIENT, 0, Integer.MAX_VALUE).map(Long::intValue);
  }

  public Optional<Interval> range() {
    return value(Option.RANGE, Arguments::range);
  }

  /** Reads A..B. */
  public static Interval range(String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2 || text.contains("...") || ends[0].isBlank() || ends[1].isBlank()) {
      throw new InvalidInputException("'" + text + "' is not a range A..B");
    }
    Rational from = Expressions.rational(ends[0]);
    Rational to = Expressions.rational(ends[1]);
    if (from.compareTo(to) > 0) {
      throw new InvalidInputException("the range '" + text + "' ends before it starts");
    }
    return Interval.closed(from, to);
  }

  /** Returns the step in a range of values. */
  public Rational step() {
    Rational step = value(Option.STEP, Expressions::rational).orElse(Rational.ONE);
    if (step.signum() <= 0) {
      throw new InvalidInputException("--step: it must be positive");
    }
    return step;
  }

  /**
   * Lists the values in a range A..B. Together with so many earlier ones, they must be within the
   * limit.
   */
  public List<Rational> steps(String text, int earlier) {
    Interval range = range(text);
    Rational step = step();
    requireFewValues(
        text,
        range
            .to()
            .subtract(range.from())
            .divide(step)
            .floor()
            .add(BigInteger.valueOf(1L + earlier)));
    List<Rational> steps = new ArrayList<>();
    for (Rational t = range.from(); range.contains(t); t = t.add(step)) {
      CancelledException.throwIfInterrupted();
      steps.add(t);
    }
    return steps;
  }

  void requireFewValues(String operand, BigInteger count) {
    if (count.compareTo(BigInteger.valueOf(maxPieces())) > 0) {
      throw new LimitExceededException(
          "'"
              + operand
              + "' gives "
              + count
              + " values, above the limit of "
              + maxPieces()
              + (count.bitLength() <= LIFTABLE_BITS
                  ? ". --max-pieces lifts the limit."
                  : ". Take a shorter range, or a larger --step."));
    }
  }

  public OutputFormat format() {
    String id = values.get(Option.FORMAT);
    for (OutputFormat format : syntax.formats) {
      if (id == null || format.id().equalsIgnoreCase(id)) {
        return format;
      }
    }
    throw new InvalidInputException(
        "--format: '" + id + "' is not a format of this command. " + syntax.help(Option.FORMAT));
  }

  /** Refuses two options together. */
  public void exclude(Option one, Option other) {
    if (has(one) && has(other)) {
      throw usage(one.flag + " does not go with " + other.flag);
    }
  }

  public InvalidInputException usage(String problem) {
    return syntax.usage(problem);
  }
}
