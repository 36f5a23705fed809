package dev.ehrhart.cli;

import static dev.ehrhart.cli.Outcome.TETRAHEDRON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.cli.commands.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output of each command, on the paper's tetrahedron unless it needs another polytope. */
class CommandsTest {
  private static final String HEAD = "{'formatVersion':1,'interior':false,";
  private static final String SHAPE = "'dimension':3,'ambientDimension':3,'period':'1',";

  private static String json(String... words) {
    return Outcome.of(
            Stream.concat(Stream.of(words), Stream.of("-e", TETRAHEDRON, "--format", "json"))
                .toArray(String[]::new))
        .result()
        .replace('"', '\'')
        .strip();
  }

  @Test
  void theFunctionAsJson() {
    assertThat(json())
        .isEqualTo(
            HEAD
                + SHAPE
                + "'volume':'1/3','pieces':[{'from':'0','to':'1/2','includesFrom':true,'includesTo':false,"
                + "'coefficients':[['1','-5/3','1','-1/3'],['5/3','-2','1'],['1','-1'],['1/3']]},{'from':'1/2','to':'1','includesFrom':true,'includesTo':false,"
                + "'coefficients':[['1','-13/6','3/2','-1/3'],['13/6','-3','1'],['3/2','-1'],['1/3']]}]}");
    assertThat(json("--coefficient", "2", "--range", "10^20+2/3..10^20+3/4"))
        .endsWith(
            "'coefficient':2,'pieces':[{'from':'2/3','to':'3/4','includesFrom':true,'includesTo':true,'polynomial':['3/2','-1']}]}");
    assertThat(json("--integer"))
        .isEqualTo(HEAD + SHAPE + "'constituents':[['1','5/3','1','1/3']]}");
  }

  @Test
  void theOtherCommandsAsJson() {
    assertThat(json("series"))
        .isEqualTo(
            HEAD
                + "'numerator':['1','0','1'],'denominator':[{'exponent':1,'multiplicity':4}],'hStar':['1','0','1','0']}");
    assertThat(json("count", "3/2")).isEqualTo(HEAD + "'counts':[{'t':'3/2','count':'5'}]}");
    assertThat(json("first", "5")).isEqualTo(HEAD + "'points':'5','t':'3/2','attained':true}");
    assertThat(json("levels", "--points"))
        .contains(
            "{'from':'3/2','to':'5/2','includesFrom':true,'includesTo':false,'count':'1'}",
            "'removedFacets':[]",
            "{'point':['1','1','1'],'from':'3/2'");
    assertThat(json("info"))
        .contains(
            SHAPE,
            "'volume':'1/3'",
            "'method':'unimodular (",
            "{'normal':['1','1','1'],'bound':'2'}",
            "'equations':[]");
    assertThat(Outcome.of("formula", "-e", "0; 5/2", "--format", "json").result())
        .contains("\"spacing\":null", "\"slopes\":[\"-5/2\"]");
  }

  @Test
  void theInteriorReadsLikeThePaper() {
    assertThat(Outcome.of("-e", TETRAHEDRON, "--interior").result())
        .contains("<t> = t - ceil(t)", "-1 < <t> <= -1/2", "c_1 = <t>^2 + 3 <t> + 13/6");
    assertThat(Outcome.of("-e", "0; 2/3").result())
        .contains("r = t - 3/2 floor(2/3 t)", "0 <= r < 3/2");
    assertThat(Outcome.of("-e", "x >= 1; x <= 0").result())
        .isEqualTo("The polytope is empty: L(P,t) = 0\n");
  }

  @Test
  void negativeValuesNeedNoDashesAndGetANote() {
    Outcome outcome =
        Outcome.of(
            "0\n1\n", false, "count", "-", "-5/2", "-e", "-pi", "-sqrt(2)", "-(1)", "-e*2", "1e3");
    assertThat(outcome.result().lines()).containsExactly("-2", "-2", "-3", "-1", "0", "-5", "1001");
    assertThat(outcome.err()).contains("not a count");
    assertThat(Outcome.of("count", "-e", "-1; 0", "0", "--interior", "--quiet"))
        .isEqualTo(new Outcome(0, "-1\n", ""));
  }

  @Test
  void aRangeWithAStepAsCsv() {
    assertThat(
            Outcome.of(
                    "--format",
                    "csv",
                    "count",
                    "-e",
                    TETRAHEDRON,
                    "1..2",
                    "-sqrt(2)",
                    "--step",
                    "1/2")
                .result()
                .lines())
        .containsExactly("t,count", "1,4", "3/2,5", "2,11", "'-sqrt(2),0");
    assertThat(Outcome.of("levels", "-e", TETRAHEDRON, "--format", "csv").result().lines())
        .containsExactly(
            "from,to,includesFrom,includesTo,count", "0,1,true,false,1", "3/2,5/2,true,false,1");
  }

  @Test
  void levelsFirstAndInfoAsText() {
    assertThat(Outcome.of("levels", "-e", TETRAHEDRON, "--points", "--interior").result())
        .contains("1 for 3 < l <= 4", "b = (2, 2, 2)  I_b = (3, 4]");
    assertThat(Outcome.of("first", "-e", TETRAHEDRON, "1", "--interior").result())
        .isEqualTo("3/2 (not attained)\n");
    assertThat(Outcome.of("first", "-e", "1/2 0; 1/2 0", "2").result()).isEqualTo("never\n");
    assertThat(Outcome.of("info", "-e", "x + y = 1; x >= 0; y >= 0").result())
        .contains("constraints", "dimension  1 in R^2", "x + y = 1");
  }

  @Test
  void onlyATerminalIsCut() {
    String[] words = {"-e", "0; 101/2; -37"};
    long all = Outcome.of(words).result().lines().count();
    assertThat(all).isGreaterThan(500);
    assertThat(Outcome.of("", true, words).result())
        .hasLineCount(63)
        .contains("more pieces: add --all");
    assertThat(Outcome.of("", true, words[0], words[1], "--all").result().lines())
        .hasSize((int) all);
  }

  @ParameterizedTest
  @ValueSource(strings = {"points", "latte", "latte-vrep", "cdd", "normaliz"})
  void aConvertedFileHasTheSameFunction(String format) {
    String triangle = "-1/2 0; 3/2 0; 0 5/4";
    String converted = Outcome.of("convert", "-e", triangle, "--to", format).result();
    assertThat(Outcome.of(converted, false, "-", "--from", format).result())
        .isEqualTo(Outcome.of("-e", triangle).result());
  }

  @Test
  void flatVerticesForLatteComeWithAWarning() {
    Outcome flat = Outcome.of("convert", "-e", "0 0; 2 2", "--to", "latte-vrep");
    assertThat(flat.result()).isEqualTo("2 3\n1 0 0\n1 2 2\n");
    assertThat(flat.err()).contains("LattE miscounts", "--to latte");
    assertThat(Outcome.of("convert", "-e", "0 0; 2 2", "--to", "latte").err()).isEmpty();
    assertThat(Outcome.of("convert", "-e", "0; 2", "--to", "latte-vrep").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.vrep.latte", "p.hrep.latte", "p.latte", "p.equ", "p.ine", "p.ext"})
  void aConvertedFileIsWhatItsEndingSays(String name, @TempDir Path folder) {
    String file = folder.resolve(name).toString();
    Outcome.of("convert", "-e", "0 0; 3 0; 0 2", "-o", file).result();
    assertThat(Outcome.of("count", file, "1").result().strip()).isEqualTo("7");
  }

  @Test
  void backendsHelpAndVersion() throws IOException {
    assertThat(Outcome.of("backends").result())
        .contains("bruteforce", "lp ", "unimodular", "pulling", "symmetric");
    assertThat(Outcome.of("backends", "--format", "json").result())
        .contains("{\"name\":\"placing\",\"extensionPoint\":\"Triangulator\"");
    assertThat(Outcome.of("--version").result()).matches("ehrhart \\d+\\.\\d+\\.\\d+\n");
    for (Command command : Command.all()) {
      List<String> flags = command.options.stream().map(option -> option.flag).toList();
      assertThat(Outcome.of("help").result()).contains(command.name);
      assertThat(
              (command.name.isEmpty() ? Outcome.of("-h") : Outcome.of(command.name, "--help"))
                  .result())
          .contains(flags);
      assertThat(Manuals.completion()).contains(flags);
      assertThat(Manuals.manPage().replace("\\-", "-")).contains(flags);
    }
  }
}
