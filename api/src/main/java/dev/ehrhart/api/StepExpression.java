package dev.ehrhart.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A closed form in some parameters: a polynomial in them, and in floors and ceilings of affine
 * functions of them. Formulas may share an operand, which is then the same object.
 */
public final class StepExpression {
  /** What an expression is at its root. More may be added. */
  public enum Kind {
    /** The {@link #value}. */
    CONSTANT,
    /** The parameter with the {@link #number}, counted from 0. */
    PARAMETER,
    /** The floor of the one operand, which has only constants, parameters, sums and multiples. */
    FLOOR,
    /** The ceiling of such an operand. */
    CEILING,
    /** The sum of two or more operands. */
    SUM,
    /** The product of two or more operands. Only the first may be a constant. */
    PRODUCT,
    /** The one operand to the power of the {@link #number}, which is at least 2. */
    POWER
  }

  private final Kind kind;
  private final Rational value;
  private final int number;
  private final List<StepExpression> operands;

  private StepExpression(Kind kind, Rational value, int number, List<StepExpression> operands) {
    this.kind = kind;
    this.value = value;
    this.number = number;
    this.operands = List.copyOf(operands);
  }

  /** Returns a constant. */
  public static StepExpression constant(Rational value) {
    return new StepExpression(Kind.CONSTANT, value, 0, List.of());
  }

  /** Returns a parameter, counted from 0. */
  public static StepExpression parameter(int index) {
    return new StepExpression(Kind.PARAMETER, Rational.ZERO, index, List.of());
  }

  /** Returns the floor of an affine expression. */
  public static StepExpression floor(StepExpression affine) {
    return new StepExpression(Kind.FLOOR, Rational.ZERO, 0, List.of(affine));
  }

  /** Returns the ceiling of an affine expression. */
  public static StepExpression ceiling(StepExpression affine) {
    return new StepExpression(Kind.CEILING, Rational.ZERO, 0, List.of(affine));
  }

  /** Returns a sum, without its zeros. */
  public static StepExpression sum(List<StepExpression> summands) {
    List<StepExpression> kept =
        summands.stream()
            .filter(each -> each.kind != Kind.CONSTANT || each.value.signum() != 0)
            .toList();
    return kept.size() > 1
        ? new StepExpression(Kind.SUM, Rational.ZERO, 0, kept)
        : kept.isEmpty() ? constant(Rational.ZERO) : kept.get(0);
  }

  /** Returns a product, with its constants gathered at the front. */
  public static StepExpression product(List<StepExpression> factors) {
    Rational constant = Rational.ONE;
    List<StepExpression> others = new ArrayList<>();
    for (StepExpression factor : factors) {
      for (StepExpression each : factor.kind == Kind.PRODUCT ? factor.operands : List.of(factor)) {
        if (each.kind == Kind.CONSTANT) {
          constant = constant.multiply(each.value);
        } else {
          others.add(each);
        }
      }
    }
    if (others.isEmpty() || constant.signum() == 0) {
      return constant(constant);
    }
    if (!constant.equals(Rational.ONE)) {
      others.add(0, constant(constant));
    }
    return others.size() == 1
        ? others.get(0)
        : new StepExpression(Kind.PRODUCT, Rational.ZERO, 0, others);
  }

  /** Returns a power, whose exponent must not be negative. */
  public StepExpression pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("the exponent " + exponent + " is negative");
    }
    if (kind == Kind.CONSTANT || exponent == 0) {
      return constant(value.pow(exponent));
    }
    return exponent == 1
        ? this
        : new StepExpression(Kind.POWER, Rational.ZERO, exponent, List.of(this));
  }

  /** Returns what it is at its root. */
  public Kind kind() {
    return kind;
  }

  /** Returns the value of a constant. */
  public Rational value() {
    return value;
  }

  /** Returns the index of a parameter, or the exponent of a power. */
  public int number() {
    return number;
  }

  /** Returns the operands. */
  public List<StepExpression> operands() {
    return operands;
  }

  /** Returns the value for one value of each parameter. */
  public Rational at(Point parameters) {
    CancelledException.throwIfInterrupted();
    Stream<Rational> values = operands.stream().map(operand -> operand.at(parameters));
    return switch (kind) {
      case CONSTANT -> value;
      case PARAMETER -> parameters.get(number);
      case FLOOR -> Rational.of(operands.get(0).at(parameters).floor());
      case CEILING -> Rational.of(operands.get(0).at(parameters).ceiling());
      case SUM -> values.reduce(Rational.ZERO, Rational::add);
      case PRODUCT -> values.reduce(Rational.ONE, Rational::multiply);
      case POWER -> operands.get(0).at(parameters).pow(number);
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
      case CONSTANT -> value.toString();
      case PARAMETER -> "p" + (number + 1);
      case FLOOR -> "floor(" + operands.get(0) + ")";
      case CEILING -> "ceil(" + operands.get(0) + ")";
      case SUM, PRODUCT ->
          operands.stream()
              .map(StepExpression::toString)
              .collect(Collectors.joining(kind == Kind.SUM ? " + " : " * ", "(", ")"));
      case POWER -> operands.get(0) + "^" + number;
    };
  }
}
