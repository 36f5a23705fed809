package dev.ehrhart.formats.output;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Writes a {@link StepExpression} as a person would: {@code N*M - N^2/2 + floor((N + 1)/2)}. LaTeX
 * and isl get a fraction in front of its term instead, since isl divides only inside a floor. The
 * time is linear in the length of the text.
 */
final class Infix {
  private final OutputFormat format;
  private final List<String> parameters;
  private final Abbreviations abbreviations;
  private final String stem;
  private final IdentityHashMap<StepExpression, String> roundings = new IdentityHashMap<>();

  private record Term(Rational coefficient, List<StepExpression> factors) {}

  /** Takes the parameters' names as they are to be written. JSON is written like text. */
  Infix(OutputFormat format, List<String> parameters, Abbreviations abbreviations) {
    this.format = format;
    this.parameters = parameters;
    this.abbreviations = abbreviations;
    stem = Identifiers.freeStem(parameters);
  }

  boolean isLatex() {
    return format == OutputFormat.LATEX;
  }

  /** Returns the name of a definition. */
  String name(int index) {
    return isLatex() ? stem + "_{" + (index + 1) + "}" : stem + (index + 1);
  }

  String formula(StepExpression expression) {
    int index = abbreviations.indexOf(expression);
    return index >= 0 ? name(index) : definition(expression);
  }

  /** Writes an expression out, even if it has a name. */
  String definition(StepExpression expression) {
    if (expression.kind() == StepExpression.Kind.FLOOR
        || expression.kind() == StepExpression.Kind.CEILING) {
      return rounding(expression);
    }
    List<Term> terms = terms(expression);
    StringBuilder text = new StringBuilder();
    if (dividesLast() && haveOneDenominator(terms)) {
      quotient(terms, text);
    } else {
      sum(terms, text);
    }
    return text.toString();
  }

  /** Writes a·p + b. */
  String affine(List<Rational> a, Rational b) {
    StringBuilder text = new StringBuilder();
    quotient(terms(a, b), text);
    return text.toString();
  }

  private boolean dividesLast() {
    return !isLatex() && format != OutputFormat.ISL;
  }

  private List<Term> terms(StepExpression expression) {
    List<Term> terms = new ArrayList<>();
    for (StepExpression each :
        expression.kind() == StepExpression.Kind.SUM
            ? expression.operands()
            : List.of(expression)) {
      List<StepExpression> factors =
          each.kind() == StepExpression.Kind.PRODUCT ? each.operands() : List.of(each);
      if (each.kind() == StepExpression.Kind.SUM && abbreviations.indexOf(each) < 0) {
        terms.addAll(terms(each));
      } else if (factors.get(0).kind() == StepExpression.Kind.CONSTANT) {
        terms.add(new Term(factors.get(0).value(), factors.subList(1, factors.size())));
      } else {
        terms.add(new Term(Rational.ONE, factors));
      }
    }
    return terms;
  }

  private static List<Term> terms(List<Rational> a, Rational b) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      if (a.get(i).signum() != 0) {
        terms.add(new Term(a.get(i), List.of(StepExpression.parameter(i))));
      }
    }
    if (b.signum() != 0 || terms.isEmpty()) {
      terms.add(new Term(b, List.of()));
    }
    return terms;
  }

  private static boolean haveOneDenominator(List<Term> terms) {
    BigInteger first = terms.get(0).coefficient.denominator();
    for (Term term : terms) {
      if (!term.coefficient.denominator().equals(first)) {
        return false;
      }
    }
    return true;
  }

  /** Writes some terms over their least common denominator. */
  private void quotient(List<Term> terms, StringBuilder text) {
    Rational common = Rational.ONE;
    for (Term term : terms) {
      common = common.multiply(Rational.of(term.coefficient.multiply(common).denominator()));
    }
    List<Term> whole = new ArrayList<>();
    for (Term term : terms) {
      whole.add(new Term(term.coefficient.multiply(common), term.factors));
    }
    boolean divided = !common.equals(Rational.ONE);
    boolean enclosed = divided && terms.size() > 1;
    sum(whole, text.append(enclosed ? "(" : ""));
    text.append(enclosed ? ")" : "").append(divided ? "/" + common : "");
  }

  /** A positive term goes first, as in M - N. */
  private void sum(List<Term> terms, StringBuilder text) {
    CancelledException.throwIfInterrupted();
    int positive = 0;
    while (positive < terms.size() && terms.get(positive).coefficient.signum() < 0) {
      positive++;
    }
    int first = positive < terms.size() ? positive : 0;
    magnitude(terms.get(first), text.append(positive < terms.size() ? "" : "-"));
    for (int i = 0; i < terms.size(); i++) {
      if (i != first) {
        magnitude(terms.get(i), text.append(terms.get(i).coefficient.signum() < 0 ? " - " : " + "));
      }
    }
  }

  /** Writes a term without its sign. */
  private void magnitude(Term term, StringBuilder text) {
    String number =
        isLatex()
            ? Typesetter.LATEX.number(term.coefficient.abs())
            : term.coefficient.abs().toString();
    int slash = dividesLast() ? number.indexOf('/') : -1;
    String front = slash < 0 ? number : number.substring(0, slash);
    boolean started = term.factors.isEmpty() || !front.equals("1");
    text.append(started ? front : "");
    for (StepExpression factor : term.factors) {
      factor(factor, text.append(!started ? "" : isLatex() ? " \\, " : "*"));
      started = true;
    }
    text.append(number, front.length(), number.length());
  }

  private void factor(StepExpression factor, StringBuilder text) {
    int index = abbreviations.indexOf(factor);
    if (index >= 0) {
      text.append(name(index));
      return;
    }
    switch (factor.kind()) {
      case PARAMETER -> text.append(parameters.get(factor.number()));
      case FLOOR, CEILING -> text.append(rounding(factor));
      case POWER -> {
        StepExpression base = factor.operands().get(0);
        if (base.kind() == StepExpression.Kind.POWER) {
          enclose(base, text);
        } else {
          factor(base, text);
        }
        text.append(isLatex() ? "^{" : "^").append(factor.number()).append(isLatex() ? "}" : "");
      }
      default -> enclose(factor, text);
    }
  }

  private void enclose(StepExpression expression, StringBuilder text) {
    sum(terms(expression), text.append('('));
    text.append(')');
  }

  private String rounding(StepExpression rounding) {
    String text = roundings.get(rounding);
    if (text == null) {
      Rational[] row = new Rational[parameters.size() + 1];
      Arrays.fill(row, Rational.ZERO);
      gather(rounding.operands().get(0), Rational.ONE, row);
      String argument = affine(Arrays.asList(row).subList(1, row.length), row[0]);
      Typesetter set = isLatex() ? Typesetter.LATEX : Typesetter.PLAIN;
      text =
          rounding.kind() == StepExpression.Kind.FLOOR
              ? set.floor(argument)
              : set.ceiling(argument);
      roundings.put(rounding, text);
    }
    return text;
  }

  /** Adds a multiple of an affine expression to a row, whose constant is first. */
  private static void gather(StepExpression affine, Rational multiple, Rational[] row) {
    List<StepExpression> operands = affine.operands();
    switch (affine.kind()) {
      case CONSTANT -> row[0] = row[0].add(multiple.multiply(affine.value()));
      case PARAMETER -> row[affine.number() + 1] = row[affine.number() + 1].add(multiple);
      case PRODUCT -> gather(operands.get(1), multiple.multiply(operands.get(0).value()), row);
      case SUM -> {
        for (StepExpression operand : operands) {
          gather(operand, multiple, row);
        }
      }
      default -> throw new IllegalArgumentException(affine + " is not affine");
    }
  }
}
