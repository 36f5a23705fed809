package dev.ehrhart.cli.commands;

import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Rational;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.FlagAdvice;
import dev.ehrhart.cli.options.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * What to try after a refusal. Each sentence is given only where it holds for the command and the
 * input.
 */
final class Advice {
  private static final String SINGLE_VALUES = "'ehrhart count' still gives single values";
  private static final List<Option> FORCING =
      List.of(Option.BACKEND, Option.METHOD, Option.TRIANGULATOR, Option.DECOMPOSITION);
  private static final List<String> WITHOUT_PARAMETERS =
      List.of("generating", "first", "levels", "convert");
  // Vertices with such a common denominator give a classical quasi-polynomial of modest size.
  private static final BigInteger SMALL_PERIOD = BigInteger.valueOf(1000);

  private final Arguments arguments;
  private final String command;
  private final Input input;
  private final List<String> sentences = new ArrayList<>();

  private Advice(Arguments arguments, Input input) {
    this.arguments = arguments;
    this.command = arguments.syntax.name;
    this.input = input;
  }

  /** Returns the sentences, perhaps none, for a failure in the work on an input. */
  static List<String> after(Throwable failure, Arguments arguments, Input input) {
    Advice advice = new Advice(arguments, input);
    if (ExitCode.of(failure) == ExitCode.LIMIT && arguments.has(Option.QUIET)) {
      // Otherwise a note has just said it.
      Decimals.remark(input.reading()).ifPresent(advice.sentences::add);
    }
    if (failure instanceof LimitExceededException refusal) {
      advice.limit(refusal);
    } else if (failure instanceof OutOfMemoryError) {
      advice.smallerResult();
    } else {
      FlagAdvice.bounding(failure).ifPresent(advice::parameters);
    }
    return advice.sentences;
  }

  private void limit(LimitExceededException refusal) {
    FlagAdvice.lifting(refusal)
        .filter(arguments.syntax.options::contains)
        .ifPresent(option -> sentences.add(option.flag + " lifts the limit"));
    if (refusal.limit() == LimitExceededException.Limit.PIECES) {
      smallerResult();
    } else if (refusal.limit() == LimitExceededException.Limit.WORK) {
      lessWork();
    }
  }

  private void smallerResult() {
    switch (command) {
      case "" -> smallerFunction();
      case "formula", "plot", "series", "first", "levels" -> sentences.add(SINGLE_VALUES);
      case "generating" -> sentences.add("'ehrhart points' lists any number of points");
      default -> {}
    }
  }

  private void smallerFunction() {
    if (input.hasParameters() || arguments.has(Option.INTEGER)) {
      sentences.add(SINGLE_VALUES);
      return;
    }
    sentences.add("'ehrhart count' and 'ehrhart formula' need no table of pieces");
    Sizes sizes = new Sizes();
    sizes.visit(input.reading());
    // A numerator n puts about n breakpoints into each unit of t.
    boolean dense = sizes.numerator.compareTo(BigInteger.valueOf(arguments.maxPieces())) > 0;
    if (!dense) {
      sentences.add(
          arguments.has(Option.RANGE)
              ? "A shorter --range has fewer pieces"
              : "A short --range A..B has fewer pieces");
    }
    boolean hasVertices = input.isClosed() && input.polytope() instanceof Points;
    if (hasVertices && sizes.denominator.compareTo(SMALL_PERIOD) <= 0) {
      sentences.add("For integer t, 'ehrhart --integer' has a short table");
    }
  }

  /** The largest numerator of an input, and its common denominator as long as that is small. */
  private static final class Sizes extends InputNumbers {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;

    @Override
    void visit(Rational number) {
      numerator = numerator.max(number.numerator().abs());
      if (denominator.compareTo(SMALL_PERIOD) <= 0) {
        denominator = denominator.multiply(number.multiply(Rational.of(denominator)).denominator());
      }
    }
  }

  private void lessWork() {
    List<String> forcing =
        FORCING.stream().filter(arguments::has).map(option -> option.flag).toList();
    if (!forcing.isEmpty()) {
      sentences.add("Without " + String.join(" and ", forcing) + " the quickest way is chosen");
    }
    String small = input.hasParameters() ? "small parameters" : "a small t";
    switch (command) {
      case "", "formula", "plot", "series", "first", "levels" ->
          sentences.add("'ehrhart count' may be in reach for " + small);
      default -> {}
    }
  }

  private void parameters(String words) {
    sentences.add(
        WITHOUT_PARAMETERS.contains(command) || (command.equals("series") && words.contains(","))
            ? "If so, write numbers for this command, or use 'ehrhart count " + words + "'"
            : "If so, add " + words);
    sentences.add("If not, add bounds: no variable is taken to be nonnegative");
  }
}
