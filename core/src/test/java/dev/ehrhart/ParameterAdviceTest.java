package dev.ehrhart;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the error for an unbounded polyhedron says of parameters. */
class ParameterAdviceTest {
  /** A row (a, b) is a·x ≤ b. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t x | 0 -1 0; -1 1 0 | of t, which may be meant as a parameter",
        "n x y | 0 -1 0 0; 0 0 -1 0; -1 1 1 0; 1 -1 -1 0 | of n, which may be meant as a parameter",
        "M N i j | 0 0 -1 0 0; 0 -1 1 0 0; 0 0 1 -1 0; -1 0 0 1 0 | of M and N, which may be meant as parameters",
        "m n x y | 0 0 -1 0 0; 0 -1 1 0 0; 0 0 0 -1 0; -1 0 0 1 0 | of m and n, which may be meant as parameters",
        "n x | 0 -1 0; 0 1 1 | of n, which may be meant as a parameter",
        "x | -1 0 | none is taken to be nonnegative",
        "a b c x | 0 0 0 -1 0; -1 -1 -1 1 0 | none is taken to be nonnegative"
      })
  void namesTheFewestVariablesThatBoundTheRest(String names, String rows, String ending) {
    List<String> variables = List.of(names.split(" ", -1));
    int n = variables.size();
    List<Constraint> system =
        Points.parse(rows).points().stream()
            .map(row -> Constraint.atMost(Point.of(row.coordinates().subList(0, n)), row.get(n)))
            .toList();
    EhrhartFunction function =
        Ehrhart.create().of(Constraints.of(n, system).withVariables(variables));
    assertThatThrownBy(() -> function.at(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("unbounded")
        .hasMessageEndingWith(ending);
  }
}
