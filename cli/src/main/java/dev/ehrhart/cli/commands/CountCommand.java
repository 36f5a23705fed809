package dev.ehrhart.cli.commands;

import dev.ehrhart.Expressions;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.ExitCode;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.formats.output.OutputFormat;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code ehrhart count FILE T...}: values of L. */
final class CountCommand extends Command {

  CountCommand() {
    super(
        "count",
        "FILE T...",
        "The number of lattice points in tP, for each T.\n"
            + "T is exact: 7, -5/2, 1e30, 10^20*sqrt(3), 1000*pi, e, or a range A..B.",
        Option.forCounting(Option.INTERIOR, Option.WEIGHT, Option.COEFFICIENT, Option.STEP),
        OutputFormat.TEXT,
        OutputFormat.JSON,
        OutputFormat.CSV);
  }

  @Override
  protected boolean takesDilations() {
    return true;
  }

  @Override
  public int run(Session session) throws IOException {
    List<String> dilations = new ArrayList<>();
    int lowestSign = expand(session.arguments, session.trailingOperands(), dilations);
    Optional<Integer> coefficient = session.arguments.coefficient();
    if (coefficient.isPresent()) {
      List<Rational> rationals = dilations.stream().map(Expressions::rational).toList();
      return session.reportSums(
          session.leadingFile(),
          (writer, sum, out) -> writer.coefficientValues(sum, coefficient.get(), rationals, out));
    }
    // Only a closed polytope has its count as the value at 0.
    boolean[] open = {session.arguments.has(Option.INTERIOR)};
    int code =
        session.report(
            session.leadingFile(),
            (writer, function, out) -> writer.values(function, dilations, out),
            (writer, sum, out) -> {
              open[0] |= sum.set().kind() != PolyhedralSet.Kind.CLOSED;
              writer.values(sum, dilations, out);
            });
    if (code == ExitCode.DONE && lowestSign < (open[0] ? 1 : 0)) {
      session.note(
          "for t "
              + (open[0] ? "<=" : "<")
              + " 0 the result is the quasi-polynomial's value, not a count");
    }
    return code;
  }

  /** Checks the operands before any input is read, lists each t, and returns the lowest sign. */
  private static int expand(Arguments arguments, List<String> operands, List<String> dilations) {
    if (operands.isEmpty()) {
      throw arguments.usage("give a polytope and at least one value of t");
    }
    Rational step = arguments.value(Option.STEP, Expressions::rational).orElse(Rational.ONE);
    if (step.signum() <= 0) {
      throw new InvalidInputException("--step: it must be positive");
    }
    if (arguments.has(Option.STEP)
        && operands.stream().noneMatch(operand -> operand.contains(".."))) {
      throw arguments.usage("--step needs a range A..B");
    }
    long limit = arguments.maxPieces();
    int lowestSign = 1;
    for (String operand : operands) {
      CancelledException.throwIfInterrupted();
      if (!operand.contains("..")) {
        lowestSign = Math.min(lowestSign, Expressions.signum(operand.strip()));
        dilations.add(operand.strip());
        continue;
      }
      Interval range = Arguments.range(operand);
      lowestSign = Math.min(lowestSign, range.from().signum());
      BigInteger count =
          range
              .to()
              .subtract(range.from())
              .divide(step)
              .floor()
              .add(BigInteger.valueOf(1L + dilations.size()));
      if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
        throw new LimitExceededException(
            "'"
                + operand
                + "' gives "
                + count
                + " values, above the limit of "
                + limit
                + ". --max-pieces lifts the limit.");
      }
      for (Rational t = range.from(); range.contains(t); t = t.add(step)) {
        CancelledException.throwIfInterrupted();
        dilations.add(t.toString());
      }
    }
    return lowestSign;
  }
}
