package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.TRIANGLE;
import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(-1/2, 0), (3/2, 0) and (0, 5/4).",
        "Vertices:\n(- 1 / 2, 0)\n(3/2, 0)\n(0, 5/4)",
        "A = (-1/2, 0), B = (3/2, 0), C = (0, 5/4)",
        "A(-1/2; 0)\nB(3/2; 0)\nC(0; 5/4)",
        "P = conv{(-1/2, 0), (3/2, 0), (0, 5/4)}",
        "$\\{(-\\frac{1}{2}, 0), (\\frac{3}{2}, 0), (0, 5/4)\\}$",
        "[[-1/2, 0], # left\n [3/2, 0],\n [0, 5/4],\n]",
        "from fractions import Fraction\nv = [(-Fraction(1, 2), 0), (Fraction('3/2'), 0), (0, 1.25)]",
        "np.array([[-0.5, 0], [1.5, 0], [0, 1.25]], dtype=float)",
        "[[-0.5  0.  ]\n [ 1.5  0.  ]\n [ 0.    1.25]]",
        "[-1//2 0; 3//2 0; 0 5//4]",
        "sage: P = LatticePolytope([(-1/2, 0), (3/2, 0), (0, 5/4)])",
        "Polyhedron(vertices=[(-1/2, 0), (3/2, 0), (0, 5/4)], rays=[], base_ring=QQ)",
        "Polyhedron([vector(QQ, [-1/2, 0]), (3/2, 0), (0, 5/4)], backend='normaliz')",
        "(* a triangle *) ConvexHullMesh[{{-1/2, 0}, {15*^-1, 0}, {0, 5/4}}];",
        "{'vertices': [[-0.5, 0], [1.5, 0], [0, 1.25]]}"
      })
  void readsLists(String text) {
    assertThat(read("", text).description()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[-0.5, 0], [1.5, 0], [0, 125e-2]]",
        "[[\"-1/2\", 0], [\"3/2\", 0], [0, \"5/4\"]]",
        "{\"name\": \"a <b> #1\", \"Vertices\": [[-0.5, 0], [1.5, 0], [0, 1.25]]}",
        "{\"polytope\": {\"points\": [[-0.5, 0], [1.5, 0], [0, 1.25]]}}",
        "[{\"x\": -0.5, \"y\": 0, \"id\": 7}, {\"y\": 0, \"id\": 8, \"x\": 1.5},\n"
            + "{\"x\": 0, \"y\": 1.25, \"id\": 9}]",
        "[-0.5, 0]\n[1.5, 0]\n[0, 1.25]"
      })
  void readsJsonUnderAnyName(String text) {
    assertThat(read("p.json", text).description()).isEqualTo(TRIANGLE);
    assertThat(read("", text).description()).isEqualTo(TRIANGLE);
  }

  @Test
  void jsonDecimalsAreExact() {
    assertThat(read("p.json", "[[0.10000000000000000000001]]").description())
        .isEqualTo(Points.parse("10000000000000000000001/100000000000000000000000"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Polyhedron(ieqs=[(0, 1), (3, -2)])",
        "{\"A\": [[-1], [2]], \"b\": [0, 3]}",
        "A = [[-1], [2]]\nb = [0, 3]",
        "{\"constraints\": [\"x >= 0\", \"2x <= 3\"]}"
      })
  void readsConstraints(String text) {
    assertThat(read("", text).description()).isEqualTo(constraints("-1 <= 0", "2 <= 3"));
  }

  @Test
  void oneTupleIsAPointButOneFlatListIsAmbiguous() {
    assertThat(read("", "(1, 2)").description()).isEqualTo(Points.parse("1 2"));
    assertRefused("", "[1, 2]", "ambiguous");
  }

  @Test
  void refusesWhatItWouldHaveToGuess() {
    assertRefused("", "Polyhedron(vertices=[(0, 0)],\nrays=[(1, 0)])", "line 2", "unbounded");
    assertRefused("", "{{0, 0}, {Sqrt[2], 0}}", "Sqrt", "rational");
    assertRefused("", "2*Polyhedron([(0, 0), (1, 0)])", "line 1");
    assertRefused("", "Polyhedron([(0, 0), (1, 0)]).polar()", "line 1");
    assertRefused("", "matrix{{0, 1, 0}, {0, 0, 1}}", "matrix");
    assertRefused("", "(0,5; 1), (1,5; 2)", "commas");
    assertRefused("", "[[1 - 2], [3 - 4]]", "'-'");
    assertRefused("", "[[0, 0],\n[1]]", "line 2", "1 coordinate");
    assertRefused("", "[[0, 0], [1, 0]", "']'");
    assertRefused("", "{\"inequalities\": [[0, 1], [1, -1]]}", "ambiguous", "ieqs");
    assertRefused("", "{\"facets\": [[0, 1], [1, -1]]}", "not points");
    assertRefused("", "{\"points\": [[0]], \"points\": [[1]]}", "twice");
    assertRefused("", "{\"points\": [[0]], \"ieqs\": [[1, 1]]}", "several");
    assertRefused("", "{\"points\": [[1]], \"denominator\": 2}", "denominator");
    assertRefused("p.json", "[[0, null]]", "'null'");
    assertRefused("p.json", "[[0, 0],\n[1 0]]", "line 2", "JSON");
  }
}
