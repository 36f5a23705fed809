package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.count;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The keywords, labels, bullets and frames around written constraints. In the texts, ¶ ends a line.
 */
class WordsTest {
  private static final String SQUARE = "-5 <= x <= 5\n-5 <= y <= 5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x >= 1 or +y >= 2",
        "x >= 1 OR -y <= -2",
        "x>=1or-y<=-2",
        "x >= 1¶Or +y >= 2",
        "not (x < 1 and+y < 2)",
        "!(x <= 0 AND -y >= -1)"
      })
  void aKeywordBehindANumberJoinsConditions(String text) {
    assertThat(count(read("", SQUARE + text.replace('¶', '\n')), "1")).isEqualTo(121 - 6 * 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "x = 1 or = 2 @ expected",
        "x < or = 2 @ 'or'",
        "x >= 1 or @ expected",
        "x >= 1 if -y > 0 @ 'if'",
        "x >= 1 xor +y >= 2 @ 'xor'",
        "x = 1 mod 2 @ 'mod'",
        "x = 1 (mod 2) @ 'mod'",
        "0 <= or <= 1; x >= 1 or +y >= 2 @ ambiguous",
        "x = 1 => y = 2 @ implication",
        "x >= 0 y >= 0 @ two constraints",
        "x = 1 y = 2 @ two constraints",
        "x <= 3   y <= 4 @ two constraints",
        "x <= 2 (3) @ label",
        "(2) x <= 3 @ label",
        "2. x <= 3 @ label",
        "x <- 3 @ assignment",
        "Mod[x, 2] == 0 @ Mathematica",
        "f[x] == 0 @ square brackets",
        "z[x + 1] = 0 @ evaluating",
        "or:¶x >= 7 @ may be a condition",
        "for even x:¶x >= 2 @ may be a condition",
        "x ∈ ℕ @ domain",
        "y in R @ domain",
        "x/2 ∈ ℤ @ only a variable"
      })
  void whatIsNotUnderstoodIsRefused(String text, String cause) {
    assertRefused("", SQUARE + text.replace('¶', '\n'), "line 3", cause);
  }

  /** Each is the triangle x, y ≥ 0, x + y ≤ 10. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2) x >= 0¶(3) y >= 0¶(4) x + y <= 10",
        "(  1) -x <= 0¶(  2) -y <= 0¶(  3) +x +y <= 10",
        "x, y >= 0   (2.1)¶x + y <= 10   (2.2)",
        "x, y >= 0¶x + y <= 10   (7)",
        "x >= 0 (1), y >= 0 (2), 10 - x >= y (3)",
        "x, y >= 0 [2]¶10 - x >= y [3]",
        "[1] x, y >= 0¶[2] x + y <= 10",
        "x, y >= 0 ... (2)¶x + y <= 10 ... (3)",
        "2) x, y >= 0¶3) x + y <= 10",
        "2. x, y >= 0¶3. x + y <= 10",
        "I. x, y >= 0¶Constraint 2: x + y <= 10",
        "x >= 0 (1a)¶y >= 0 (1b)¶x + y <= 10 (1c)",
        "(a) -x, -y <= 0¶(b) -x - y >= -10",
        "c2: x, y >= 0; budget: x + y <= 10",
        "x, y >= 0 (signs)¶x + y <= 10 (budget)",
        "- x >= 0¶- y >= 0¶- x + y <= 10",
        "* x >= 0¶• y >= 0¶* x + y <= 10",
        "- x <= 0¶- y <= 0¶- x - y >= -10",
        "x, y >= 0¶2(x + y) <= 2(10)",
        "(2) x + (2) y <= 20¶(3) x >= 0; y >= 0",
        "2. x + 2. y <= 20.¶3. x >= 0; y >= 0",
        "subject to x + y <= 10¶x, y ∈ ℕ0",
        "x + y <= 10¶x, y >= 0¶x, y integer",
        "P = {(x, y) ∈ ℝ^2 | x, y >= 0, x + y <= 10}",
        "$P = \\{ x \\in \\mathbb{R}^2 \\mid x_1, x_2 \\ge 0,\\ \\frac{x_1 + x_2}{2} \\le 5 \\}$",
        "\\[¶\\begin{cases}¶x + y \\leq 10 \\\\¶x, y \\in \\mathbb{Z}_{\\ge 0}¶\\end{cases}¶\\]",
        "\\begin{align*}¶-x &\\le 0 \\tag{1} \\\\ -y &\\le 0 \\\\¶x + y &\\le 10¶\\end{align*}",
        "\\left\\{\\begin{array}{rcrcl}¶x & + & y & \\le & 10 \\\\¶x & & & \\ge & 0 \\\\¶& & y & \\ge & 0¶\\end{array}\\right.",
        "m = 5/2;¶conds = (x >= 0) && (Abs[y - 5] <= 5) && (x + y <= 4 m);",
        "conds = {x >= 0, y >= 0, x + y <= 10};",
        "region <- c(\"x + y <= 10\", \"x >= 0\", \"y >= 0\")"
      })
  void decorationChangesNothing(String text) {
    Reading reading = read("", text.replace('¶', '\n'));
    assertThat(reading.set().ambientDimension()).isEqualTo(2);
    assertThat(count(reading, "1")).isEqualTo(66);
    assertThat(count(reading, "3/2")).isEqualTo(136);
  }

  @Test
  void twoPlausibleReadingsAreRefused() {
    assertRefused("", "- 1 <= x <= 3\n- 2 <= y <= 3", "line 1", "bullets");
    assertRefused("", "1  x >= 0\n2  y >= 0\n3  x + y <= 9", "line 1", "line numbers");
    assertRefused("", "2.1 x + y <= 9\n2.2 x >= 0\n2.3 y >= 0", "line 1", "line numbers");
    assertRefused("", "(2)x + y <= 9\n(3)x >= 0\n(4)y >= 0", "line 1", "line numbers");
    assertRefused("", "x + y <= 9(2)\nx >= 0(3)\ny >= 0(4)", "line 1", "line numbers");
    assertRefused("", "(3) x >= 1\n(2) x <= 9", "line 1", "label");
    assertRefused("", "{ x : 0 <= y <= x <= 3 }", "list every variable");
    assertRefused("", "a = (0 <= x <= 1);\nb = (2 <= x <= 3);", "line 2", "second assignment");
  }

  @Test
  void aDoubtfulReadingGetsANote() {
    assertThat(read("", SQUARE + "x + y = 10 kg").notes())
        .singleElement()
        .asString()
        .contains("'kg'");
    assertThat(read("", SQUARE + "x <= 2 y <= 6").notes())
        .singleElement()
        .asString()
        .contains("one chain");
  }
}
