package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * A random polygon, written in any format and with ordinary decoration, has the points that a plain
 * loop finds, or is refused.
 */
class DecorationTest {
  private static final int SIDE = 4;
  private static final Ehrhart COUNTER = Ehrhart.create().withThreads(1).withMethod("enumeration");

  private record File(String name, String text) {}

  /** Rows (a, b, c) for ax + by ≤ c, of which the first four are a box. */
  private static List<int[]> rows(Random random) {
    List<int[]> rows = new ArrayList<>();
    for (int[] side : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      rows.add(new int[] {side[0], side[1], 1 + random.nextInt(SIDE)});
    }
    for (int more = random.nextInt(3); more > 0; more--) {
      rows.add(new int[] {1 + random.nextInt(3), random.nextInt(7) - 3, 1 + random.nextInt(9)});
    }
    Collections.shuffle(rows, random);
    return rows;
  }

  private static long plainCount(List<int[]> rows, int twiceT) {
    long count = 0;
    for (int x = -SIDE * twiceT; x <= SIDE * twiceT; x++) {
      for (int y = -SIDE * twiceT; y <= SIDE * twiceT; y++) {
        int[] point = {x, y};
        count +=
            rows.stream()
                    .allMatch(row -> 2 * (row[0] * point[0] + row[1] * point[1]) <= twiceT * row[2])
                ? 1
                : 0;
      }
    }
    return count;
  }

  @Test
  void aDecoratedSetHasItsOwnPointsOrIsRefused() {
    Random random = new Random(1);
    int tries = 3000;
    int accepted = 0;
    for (int i = 0; i < tries; i++) {
      List<int[]> rows = rows(random);
      File file =
          i % 3 == 0
              ? written(rows, random)
              : i % 3 == 1 ? matrix(rows, random) : points(rows, random);
      String text = saved(file.text, random);
      try {
        Reading reading = Inputs.read(file.name, text);
        assertThat(COUNTER.sum(reading.set(), Weight.ONE).atEach(List.of("1", "3/2")))
            .as("%s:%n%s", file.name, text)
            .containsExactly(Rational.of(plainCount(rows, 2)), Rational.of(plainCount(rows, 3)));
        accepted++;
      } catch (InvalidInputException refusal) {
        assertThat(refusal).message().isNotBlank();
      }
    }
    assertThat(accepted).as("refusing is no way out").isGreaterThan(tries * 9 / 10);
  }

  private static File written(List<int[]> rows, Random random) {
    String label =
        pick(
            random,
            "C",
            "(N) C",
            "C   (N)",
            "C (N)",
            "N) C",
            "N. C",
            "[N] C",
            "C  [N]",
            "cN: C",
            "- C",
            "* C",
            "C ... (N)",
            "(1.N) C",
            "C  # row N",
            "C;",
            "C,",
            "C \\\\",
            "C and");
    String product = pick(random, "", " ", "*");
    String[] names =
        pick(random, "x y", "x1 x2", "x_1 x_2", "x[1] x[2]", "apples pears").split(" ", -1);
    int first = 1 + random.nextInt(9);
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < rows.size(); i++) {
      int[] row = rows.get(i);
      int sign = random.nextBoolean() ? 1 : -1;
      String sum =
          term(sign * row[0], product, names[0], true)
              + term(sign * row[1], product, names[1], row[0] == 0);
      String condition = sum + (sign > 0 ? pick(random, " <= ", " ≤ ") : " >= ") + sign * row[2];
      text.add(label.replace("N", String.valueOf(first + i)).replace("C", condition));
    }
    return new File("p.txt", pick(random, "", "A small polygon\n", "subject to:\n") + text);
  }

  private static String term(int factor, String product, String name, boolean first) {
    String size = Math.abs(factor) == 1 ? name : Math.abs(factor) + product + name;
    return factor == 0 ? "" : (first ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ") + size;
  }

  private static File matrix(List<int[]> rows, Random random) {
    int m = rows.size();
    String latte = join(rows, "\n", row -> row[2] + " " + -row[0] + " " + -row[1]);
    String last = join(rows, "\n", row -> -row[0] + " " + -row[1] + " " + row[2]);
    String flagged = "1 " + last.replace("\n", pick(random, "\n1 ", " # a row\n1 "));
    String lists =
        "[[" + latte.replace(" ", ", ").replace("\n", pick(random, "], [", "],\n [")) + "]]";
    String a = join(rows, "; ", row -> row[0] + " " + row[1]);
    String b = join(rows, ", ", row -> String.valueOf(row[2]));
    String isl =
        join(
            rows,
            pick(random, " and ", " && ", " and \\\n"),
            row -> row[0] + "i + " + row[1] + "j <= " + row[2]);
    return pick(
        random,
        new File(pick(random, "p", "p.txt", "p.hrep.latte"), m + " 3\n" + latte),
        new File(
            pick(random, "p.ine", "p.txt"),
            pick(random, "", "* a polygon\n", "polygon\nH-representation\n")
                + "begin\n"
                + m
                + " 3 integer\n"
                + latte
                + "\nend"),
        new File(
            pick(random, "p.polylib", "p.txt"), m + pick(random, " 4\n", " 4 2 0 0 0\n") + flagged),
        new File(
            "p.polylib",
            "A polygon\n" + m + " 4\n" + flagged + pick(random, "\n", "\nContext\n") + "0 2"),
        new File(
            "p.in",
            "amb_space 2\n/* rows */ inhom_inequalities "
                + m
                + "\n"
                + last
                + pick(random, "", "\nEhrhartSeries")),
        new File("p.txt", "M:1 3\n" + m + " 2  Equations of P\n" + last),
        new File(
            "p.txt",
            pick(random, "", "sage: ") + "P = Polyhedron(ieqs=" + lists.replace("\n", "") + ")"),
        new File("p.txt", "$p = new Polytope(INEQUALITIES=>" + lists + ");"),
        new File(
            "p.txt", "A = [" + a.replace("; ", pick(random, "; ", "\n")) + "];\nb = [" + b + "];"),
        new File(
            "p.json",
            "{\"A\": [["
                + a.replace("; ", "],[").replace(' ', ',')
                + "]], \"b\": ["
                + b
                + "]"
                + pick(random, "", ", \"name\": \"p\"", ", \"lb\": [-9, -9]")
                + "}"),
        new File(
            "p.isl", "{ " + pick(random, "[i, j] : ", "S[i][j] : ", "[i, j] | ") + isl + " }"));
  }

  /** The corners are where two rows meet within all the others. */
  private static File points(List<int[]> rows, Random random) {
    List<Point> corners = new ArrayList<>();
    for (int[] u : rows) {
      for (int[] v : rows) {
        int d = u[0] * v[1] - u[1] * v[0];
        int x = u[2] * v[1] - u[1] * v[2];
        int y = u[0] * v[2] - u[2] * v[0];
        if (d > 0 && rows.stream().allMatch(row -> row[0] * x + row[1] * y <= row[2] * d)) {
          corners.add(Point.of(List.of(Rational.of(x, d), Rational.of(y, d))));
        }
      }
    }
    String table = join(corners, "\n", Point::toString);
    String ones = "1 " + table.replace("\n", "\n1 ");
    String tuples =
        "(" + table.replace(" ", ", ").replace("\n", pick(random, "), (", ")\n(")) + ")";
    return pick(
        random,
        new File("p.txt", pick(random, "", "x y\n", "The corners\n", "# corners\n") + table),
        new File("p.csv", pick(random, "", "x,y\n", "Corners,\nx,y\n") + table.replace(' ', ',')),
        new File("p.csv", "id;x;y\n" + ones.replace(' ', ';')),
        new File("p.txt", pick(random, "", "Vertices:\n") + tuples),
        new File(
            "p.txt",
            random.nextBoolean()
                ? "V = [" + table + "]"
                : "P = convex_hull(["
                    + table.replace("/", "//").replace("\n", "; ")
                    + "])\nvolume(P)"),
        new File(
            "p.ext",
            "V-representation\nbegin\n" + corners.size() + " 3 rational\n" + ones + "\nend"),
        new File("p.vrep", corners.size() + " 3\n" + ones),
        new File("p.in", "amb_space 3\npolytope " + corners.size() + "\n" + table),
        new File(
            "p.txt",
            "$p = new Polytope(POINTS=>[[" + ones.replace(' ', ',').replace("\n", "],[") + "]]);"));
  }

  private static String saved(String text, Random random) {
    return pick(
        random,
        text,
        text + "\n\n",
        text.replace("\n", "\r\n"),
        "\uFEFF" + text,
        "```\n" + text + "\n```",
        text.replace('-', '−'));
  }

  private static <T> String join(List<T> items, String separator, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(separator));
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
