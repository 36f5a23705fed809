package dev.ehrhart.formats.output;

import static dev.ehrhart.api.StepExpression.ceiling;
import static dev.ehrhart.api.StepExpression.constant;
import static dev.ehrhart.api.StepExpression.floor;
import static dev.ehrhart.api.StepExpression.parameter;
import static dev.ehrhart.api.StepExpression.product;
import static dev.ehrhart.api.StepExpression.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The writers on chambers that are made by hand. */
class ChamberWritingTest {
  private static final StepExpression N = parameter(0);
  private static final StepExpression M = parameter(1);
  private static final StepExpression HALF_UP = floor(sum(List.of(times("1/2", N), times("1/2"))));

  @Test
  void aFormulaReadsAsAPersonWouldWriteIt() {
    assertThat(text(sum(List.of(times("-1/2", N.pow(2)), times("1", N, M), times("1/2", N)))))
        .isEqualTo("N*M - N^2/2 + N/2");
    assertThat(text(sum(List.of(times("1/2", N.pow(2)), times("3/2", N)))))
        .isEqualTo("(N^2 + 3*N)/2");
    assertThat(text(times("-2/3", HALF_UP.pow(2), M))).isEqualTo("-2*floor((N + 1)/2)^2*M/3");
    assertThat(text(ceiling(sum(List.of(times("-1/2", N), times("1/3", M))))))
        .isEqualTo("ceil((2*M - 3*N)/6)");
    assertThat(
            text(
                sum(
                    List.of(
                        M,
                        times("-1", sum(List.of(N, times("1")))),
                        sum(List.of(times("-1", N), times("1/2")))))))
        .isEqualTo("M - (N + 1) - N + 1/2");
    assertThat(text(sum(List.of(times("-1", N.pow(2).pow(3)), times("2", M).pow(2)))))
        .isEqualTo("(2*M)^2 - (N^2)^3");
    assertThat(text(times("0"))).isEqualTo("0");
  }

  @Test
  void conditionsHavePositiveTermsAndAreChained() {
    assertThat(conditions(false, atMost(1, -1, 0), atMost(-1, 0, -1)))
        .containsExactly("1 <= N <= M");
    assertThat(conditions(true, atMost(-1, 0, 2), atMost(-2, 1, -1)))
        .containsExactly("N >= -2", "M < 2*N");
    assertThat(conditions(false, atMost(-2, 1, -1))).containsExactly("M + 1 <= 2*N");
    assertThat(conditions(true, atMost(1, 0, 5), atMost(0, -1, -5)))
        .containsExactly("N <= 5", "M >= 5");
    assertThat(conditions(true, atMost(1, -1, 3), atMost(-1, 1, 0)))
        .containsExactly("M <= N <= M + 3");
    assertThat(conditions(true, Constraint.equalTo(Point.of(-1, -1), Rational.of(-4))))
        .containsExactly("N + M = 4");
  }

  @Test
  void islGetsItsOwnFractionsAndNoWordOfItsOwn() throws IOException {
    assertThat(
            write(
                OutputFormat.ISL,
                List.of("Floor", "i'"),
                chamber(sum(List.of(times("1/2", M.pow(2)), HALF_UP)), atMost(-1, 0, 0)),
                Chamber.of(
                    List.of(atMost(1, 0, -1), atMost(0, 1, 0)), List.of(), Optional.empty())))
        .isEqualTo(
            "[Floor_, i_] -> {\n  1/2*i_^2 + floor((Floor_ + 1)/2) : Floor_ >= 0;\n  infty : Floor_ <= -1 and i_ <= 0\n}\n");
    assertThat(write(OutputFormat.ISL, List.of("N", "M"))).isEqualTo("[N, M] -> { 0 }\n");
  }

  @Test
  void aWitnessSaysWhereAnUnboundedChamberIsFinite() throws IOException {
    List<String> names = List.of("N", "M");
    Chamber mixed = Chamber.of(List.of(atMost(-1, 0, 0)), List.of(), HALF_UP, M);
    assertThat(write(OutputFormat.TEXT, names, mixed))
        .contains("M if floor((N + 1)/2) = 0, else unbounded");
    assertThat(write(OutputFormat.JSON, names, mixed)).contains("\"witness\"", "\"finitePart\"");
    assertThat(write(OutputFormat.ISL, names, mixed))
        .contains(
            "M : N >= 0 and floor((N + 1)/2) = 0;", "infty : N >= 0 and floor((N + 1)/2) >= 1");
    assertThatThrownBy(
            () ->
                write(OutputFormat.ISL, names, Chamber.of(List.of(), List.of(), HALF_UP.pow(2), M)))
        .hasMessageContaining("another format");
  }

  @Test
  void changedNamesStayDistinct() {
    assertThat(Identifiers.safe(List.of("i'", "i_", "if", "α", "p4", "x\"); y"), "if"))
        .containsExactly("i__", "i_", "if_", "p4_", "p4", "x____y");
    assertThat(Identifiers.latex(List.of("N", "p12", "a\\b")))
        .containsExactly("N", "p_{12}", "\\mathit{a\\_b}");
  }

  @Test
  void aLargeSharedPartIsWrittenOnce() throws IOException {
    // Written out, the last of these has 2^60 terms.
    StepExpression shared = sum(List.of(times("12345", N), M));
    for (int i = 0; i < 60; i++) {
      shared = sum(List.of(shared.pow(2), times("1", shared, HALF_UP)));
    }
    for (OutputFormat format :
        List.of(OutputFormat.TEXT, OutputFormat.JSON, OutputFormat.LATEX, OutputFormat.PYTHON)) {
      assertThat(
              write(
                  format,
                  List.of("f1", "M"),
                  chamber(shared, atMost(1, 0, 0)),
                  chamber(shared, atMost(-1, 0, -1))))
          .contains("12345")
          .hasSizeLessThan(50_000);
    }
    assertThat(write(OutputFormat.TEXT, List.of("f1", "M"), chamber(shared)))
        .contains("\nwhere\n  ff1 = ")
        .doesNotContain("Elsewhere");
  }

  private static StepExpression times(String number, StepExpression... factors) {
    return product(List.of(constant(Rational.parse(number)), product(List.of(factors))));
  }

  private static Constraint atMost(long n, long m, long bound) {
    return Constraint.atMost(Point.of(n, m), Rational.of(bound));
  }

  private static Chamber chamber(StepExpression formula, Constraint... rows) {
    return Chamber.of(List.of(rows), List.of(), Optional.of(formula));
  }

  private static Infix infix() {
    return new Infix(OutputFormat.TEXT, List.of("N", "M"), Abbreviations.NONE);
  }

  private static String text(StepExpression formula) {
    return infix().formula(formula);
  }

  private static List<String> conditions(boolean integer, Constraint... rows) {
    return new ChamberConditions(infix(), integer).of(chamber(N, rows));
  }

  private static String write(OutputFormat format, List<String> names, Chamber... chambers)
      throws IOException {
    StringWriter out = new StringWriter();
    ResultWriter.of(format)
        .notation(out)
        .chambers(new ChamberTable(names, List.of(chambers), true, false, false));
    return out.toString();
  }
}
