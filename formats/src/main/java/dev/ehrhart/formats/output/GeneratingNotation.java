package dev.ehrhart.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.GeneratingFunction.Term;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.formats.Reading;
import dev.ehrhart.formats.internal.text.Chart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a generating function in the coordinates of a file, as text, JSON or LaTeX. */
final class GeneratingNotation {
  private final List<String> names;
  private final List<String> quoted;
  private final Region region;
  private final List<Term> terms;

  private GeneratingNotation(List<String> names, Region region, List<Term> terms) {
    this.names = names;
    quoted = Identifiers.text(names);
    this.region = region;
    this.terms = terms;
  }

  /** Computes the function of a reading's sum, once it is clear that it can be written. */
  static void write(Reading reading, LatticeSum sum, String t, Notation notation)
      throws IOException {
    if (notation instanceof TextNotation text) {
      of(reading, sum, t).write(text);
    } else if (notation instanceof JsonNotation json) {
      of(reading, sum, t).write(json);
    } else if (notation instanceof LatexNotation latex) {
      of(reading, sum, t).write(latex);
    } else {
      throw notation.unsupported("a generating function");
    }
  }

  private static GeneratingNotation of(Reading reading, LatticeSum sum, String t) {
    UnaryOperator<Point> toFile =
        Chart.of(reading).map(GeneratingNotation::toFile).orElse(same -> same);
    List<Term> terms = new ArrayList<>();
    for (Term term : sum.generatingFunction(t).terms()) {
      CancelledException.throwIfInterrupted();
      terms.add(
          Term.of(
              term.sign(),
              term.numerator().stream().map(toFile).sorted().toList(),
              term.denominator().stream().map(toFile).toList()));
    }
    return new GeneratingNotation(Chart.names(reading), sum.region(), terms);
  }

  private static UnaryOperator<Point> toFile(Chart chart) {
    List<Point> forms = IntStream.range(0, chart.shown()).mapToObj(chart::coordinate).toList();
    if (forms.stream()
        .flatMap(form -> form.coordinates().stream())
        .anyMatch(entry -> !entry.isInteger())) {
      throw new InvalidInputException(
          "the lattice of the file has points with fractions, which cannot be exponents of a generating function; scale the coordinates to integers");
    }
    return chart.basis().isEmpty()
        ? origin -> Point.of(new long[chart.shown()])
        : RationalMatrix.ofRows(forms, chart.basis().size())::times;
  }

  private void write(TextNotation text) throws IOException {
    text.source(TextNotation.SOURCE_MARK);
    if (terms.isEmpty()) {
      text.line("0");
    }
    for (int i = 0; i < Math.min(terms.size(), text.view.maxRows()); i++) {
      text.line(sign(i) + quotient(terms.get(i), this::product, "*"));
    }
    text.rest(terms.size(), text.view.maxRows(), "term");
  }

  private void write(JsonNotation notation) throws IOException {
    JsonGenerator json = notation.begin(region);
    JsonValues.strings(json, "variables", names);
    JsonValues.objects(
        json,
        "terms",
        terms,
        term -> {
          json.writeNumberField("sign", term.sign());
          JsonValues.rows(json, "numerator", term.numerator(), Point::coordinates);
          JsonValues.rows(json, "denominator", term.denominator(), Point::coordinates);
        });
    notation.end(json);
  }

  private void write(LatexNotation latex) throws IOException {
    List<String> variables =
        IntStream.rangeClosed(1, names.size()).mapToObj(i -> "z_{" + i + "}").toList();
    latex.begin(
        "The sum of $z^x$ over the lattice points $x$ is $\\sum_{i=1}^{"
            + terms.size()
            + "} g_i(z)$"
            + (terms.isEmpty() ? ", which is $0$." : ", where"));
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      latex.equation(
          "g_{" + (i + 1) + "}",
          (term.sign() < 0 ? "-" : "")
              + quotient(
                  term, v -> product(v, variables, " ", k -> "{" + k + "}"), "\\allowbreak "));
    }
    latex.end();
  }

  private String sign(int index) {
    return terms.get(index).sign() < 0 ? "- " : index > 0 ? "+ " : "";
  }

  /** Writes a term without its sign, with the parentheses that a sign before it needs. */
  private static String quotient(Term term, Function<Point, String> monomial, String times) {
    String above = term.numerator().stream().map(monomial).collect(Collectors.joining(" + "));
    String below =
        term.denominator().stream()
            .map(u -> "(1 - " + monomial.apply(u) + ")")
            .collect(Collectors.joining(times));
    boolean bare = term.numerator().size() == 1 || (below.isEmpty() && term.sign() > 0);
    return (bare ? above : "(" + above + ")")
        + (below.isEmpty()
            ? ""
            : term.denominator().size() == 1 ? "/" + below : "/(" + below + ")");
  }

  private String product(Point exponents) {
    return product(exponents, quoted, "*", k -> k.signum() < 0 ? "(" + k + ")" : k.toString());
  }

  private static String product(
      Point exponents, List<String> variables, String times, Function<Rational, String> script) {
    StringJoiner product = new StringJoiner(times).setEmptyValue("1");
    for (int i = 0; i < variables.size(); i++) {
      Rational k = exponents.get(i);
      if (k.signum() != 0) {
        product.add(variables.get(i) + (k.equals(Rational.ONE) ? "" : "^" + script.apply(k)));
      }
    }
    return product.toString();
  }
}
