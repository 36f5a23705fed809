package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** {@code ehrhart generating}. */
class GeneratingCommandTest {
  private static final String SEGMENT = "-1 <= u <= 2";

  @Test
  void eachFormatHasTheTerms() {
    assertThat(Outcome.of("generating", "-e", SEGMENT, "10").result())
        .isEqualTo("u^(-10)/(1 - u)\n- u^21/(1 - u)\n");
    assertThat(
            Outcome.of("generating", "-e", SEGMENT, "1e20", "--interior", "--format", "json")
                .result())
        .isEqualTo(
            """
            {'formatVersion':1,'interior':true,'variables':['u'],'terms':[\
            {'sign':1,'numerator':[['-99999999999999999999']],'denominator':[['1']]},\
            {'sign':-1,'numerator':[['200000000000000000000']],'denominator':[['1']]}]}
            """
                .replace('\'', '"'));
    assertThat(Outcome.of("generating", "-e", SEGMENT, "10", "--format", "latex").result())
        .contains("g_{1} = z_{1}^{-10}/(1 - z_{1})$", "g_{2} = -z_{1}^{21}/(1 - z_{1})$")
        .endsWith("\\end{document}\n");
    assertThat(Outcome.of("generating", "-e", "1/3; 2/3").result()).isEqualTo("0\n");
    assertThat(Outcome.of("generating", "-e", "0 0; 1 1").result()).isEqualTo("1 + x1*x2\n");
  }

  @Test
  void aSignCoversAWholeNumerator() {
    assertThat(Outcome.of("generating", "-e", "0 <= x <= 1; x != 1/2; x != 1/4", "100").result())
        .isEqualTo("- (x^25 + x^50)\n+ 1/(1 - x)\n- x^101/(1 - x)\n");
  }

  @Test
  void aLatticeOfTheFileGivesExponentsInItsCoordinates() {
    String segment = "amb_space 1\nvertices 2\n0 1\n100 1\n";
    assertThat(piped(segment + "inhom_congruences 1\n1 0 7\n").result())
        .isEqualTo("1/(1 - x1^7)\n- x1^105/(1 - x1^7)\n");
    assertThat(piped(segment + "inhom_congruences 1\n1 -3 50\n").result())
        .isEqualTo("x1^3 + x1^53\n");
    piped(segment + "rational_lattice 1\n1/2\n").assertRefused(2, "fractions");
  }

  @Test
  void aWeightIsIgnoredWithANote() {
    Outcome outcome = piped("amb_space 1\nvertices 2\n0 1\n2 1\npolynomial x[1]^2;\n");
    assertThat(outcome.result()).isEqualTo("1 + x1 + x1^2\n");
    assertThat(outcome.err()).contains("weight is ignored");
  }

  @Test
  void misuseIsRefusedBeforeAnyOutput() {
    Outcome.of("generating", "-e", SEGMENT, "-1").assertRefused(2, "t >= 0");
    Outcome.of("generating", "-e", SEGMENT, "1", "2").assertRefused(2, "one value");
    Outcome.of("generating", "-e", "x >= 0").assertRefused(2, "unbounded");
    Outcome.of("generating", "-e", "[N] -> { [i] : 0 <= i <= N }")
        .assertRefused(2, "no parameters");
    Outcome.of("generating", "-e", SEGMENT, "--backend", "bruteforce")
        .assertRefused(2, "'unimodular'", "'search'");
  }

  private static Outcome piped(String file) {
    return Outcome.of(file, false, "generating", "-");
  }
}
