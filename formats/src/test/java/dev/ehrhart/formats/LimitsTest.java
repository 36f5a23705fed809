package dev.ehrhart.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.ehrhart.api.LimitExceededException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @BeforeAll
  static void theHeapIsSmall() {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
  }

  @Test
  void endlessInput() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> PolytopeReader.create().read(endless, ""))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("32 MiB");
  }

  @Test
  void nesting() {
    assertLimit("", "[".repeat(100_000), "nesting");
    assertLimit("p.json", "[".repeat(100_000), "nesting");
    assertLimit("", "x <= " + "(".repeat(100_000), "nesting");
    assertLimit("", "Polyhedron(".repeat(100_000) + ")", "nesting");
  }

  @Test
  void digits() {
    String number = "7".repeat(1_000_000);
    assertLimit("", "0\n" + number, "line 2");
    assertLimit("p.json", "[[" + number + "]]", "digits");
    assertLimit("", "amb_space 2 polytope 1 1/" + number, "digits");
    assertLimit("", "x <= 1" + "*1e9999".repeat(100), "digits");
    assertLimit("", "1e9999 ".repeat(20_000), "digits in all");
  }

  @Test
  void exponents() {
    assertLimit("", "0 0\n1e999999999999 0", "exponent");
    assertLimit("", "x <= 10^99999999999", "exponent");
    assertLimit("", "x <= (10^9999)^9999", "digits");
  }

  @Test
  void dimension() {
    assertLimit("", "1 ".repeat(10_001), "dimension");
    assertLimit("", "[[" + "1,".repeat(10_001) + "]]", "dimension");
    assertLimit("", "amb_space 99999999999999999999 nonnegative", "dimension");
    assertLimit("p.latte", "0 2000000000\n", "dimension");
    assertLimit("", "begin\n0 2000000000 integer\nend", "dimension");
    assertLimit("", numbered("x#+", 1_000_001) + "1 <= 0", "dimension");
  }

  @Test
  void entries() {
    assertLimit("", "0 1\n".repeat(8_000_000), "entries");
    assertLimit("p.csv", "1" + ",".repeat(30_000_000), "entries");
    assertLimit("p.json", "[" + "[],".repeat(10_000_000) + "]", "entries");
  }

  @Test
  void entriesThatLittleTextStandsFor() {
    assertLimit("", "amb_space 10000 cone unit_matrix", "entries");
    assertLimit("", "amb_space 10000 nonnegative", "entries");
    assertLimit("", "amb_space 1000 cone 2000000000 sparse ;", "entries");
    assertLimit("", "amb_space 1 polytope 2000000000", "entries");

    assertLimit("", "0 9001\nnonnegative 9000 " + numbered("# ", 9_000), "entries");
  }

  /** Allocation stands for work: it does not depend on the machine's load. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "p.txt|x y/|# 0.5/|0 0",
        "p.csv|name;x;y/|\"P#\";#;0,5/|O;0;0",
        "p.txt|[|(#, 1), |(0, 0)]",
        "p.json|[|{\"x\": #, \"y\": 1}, |{\"x\": 0, \"y\": 0}]",
        "p.txt|x >= 0/|#x + y <= #/|y >= 0",
        "p|ROWS 3/|# -1 -#/|0 1 0/0 0 1",
        "p.ine|begin/ROWS 3 integer/|# -1 -1/|0 1 0/0 0 1/end",
        "p.txt|2 3 first/1 0 0/0 1 0/|2 3/# 0 0/0 1 0/|/",
        "p.in|amb_space 3 polytope ROWS/|# 1/|0 0/1 0"
      })
  void tenTimesTheRowsCostTenTimesAsMuch(String name, String head, String row, String tail) {
    long[] costs = new long[3];
    int[] sizes = {2_000, 2_000, 20_000}; // The first run loads the classes.
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int i = 0; i < sizes.length; i++) {
      String text = head.replace("ROWS", "" + (sizes[i] + 2)) + numbered(row, sizes[i]) + tail;
      byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
      long before = thread.getCurrentThreadAllocatedBytes();
      Inputs.readAll(PolytopeReader.create(), name, bytes);
      costs[i] = thread.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(costs[2]).isBetween(3 * costs[1], 15 * costs[1]);
  }

  /** Repeats a pattern with 1, 2, 3 and so on in place of its #. */
  private static String numbered(String pattern, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= count; i++) {
      text.append(pattern.replace("#", Integer.toString(i)));
    }
    return text.toString();
  }

  private static void assertLimit(String name, String text, String cause) {
    assertThatThrownBy(() -> Inputs.read(name, text))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContainingAll("limit", cause);
  }
}
