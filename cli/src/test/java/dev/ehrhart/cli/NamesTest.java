package dev.ehrhart.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user has called something stays text in every output. */
class NamesTest {
  private static final String TABLE = "a+b,c\n0,0\n2,0\n0,1\n";

  private static String result(String... words) {
    return Outcome.of(TABLE, false, words).result();
  }

  @Test
  void aNameThatLooksLikeArithmeticIsQuotedInFormulas() {
    assertThat(result("generating", "-").strip()).isEqualTo("1 + c + \"a+b\" + \"a+b\"^2");
    assertThat(result("info", "-")).contains("\"a+b\" + 2 c <= 2");
    assertThat(result("-", "--parameters", "a+b", "--integer")).contains("0 <= \"a+b\" <= 2");
    assertThat(result("series", "-", "--parameters", "a+b")).contains("z^\"a+b\"");
    assertThat(result("info", "-", "--format", "json")).contains("\"a+b\"").doesNotContain("\\\"");
  }

  @Test
  void aParameterCalledZIsNotTheVariableOfItsSeries() {
    assertThat(Outcome.of("series", "-e", "0 <= x <= z", "--parameters", "z").result())
        .contains("L(n) z^n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "html"})
  void aPictureNamesItsWeight(String format, @TempDir Path folder) {
    Path file = folder.resolve("picture." + format);
    result("plot", "-", "--weight", "c^2 + 17", "-o", file.toString());
    assertThat(file).content().contains("weight c^2 + 17");
  }
}
