package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.assertRefused;
import static dev.ehrhart.formats.Inputs.constraints;
import static dev.ehrhart.formats.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  private static final String V = "V = [(0, 0), (3, 0), (0, 2)]\n";
  private static final String P = V + "P = Polyhedron(V)\n";
  private static final String PRINTED =
      "(A vertex at (0, 0),\n A vertex at (3, 0),\n A vertex at (0, 2))\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sage: T = [(0, 0),\n....:  (3, 0),\n....:  (0, 2)]",
        "sage: T = [(0, 0),\n (3, 0), # right\n (0, 2)]\nsage: ",
        "sage: (0, 0)\n(3, 0)\n(0, 2)",
        "Python 3.12.1 (main)\nType \"help\" for more.\n>>> T = [(0, 0),\n... (3, 0), (0, 2)]\n"
            + ">>> len(T)\n3\n>>>",
        "In [1]: import numpy as np\n\nIn [2]: a = np.array([[0, 0],\n   ...: [3, 0], [0, 2]])\n\n"
            + "In [3]: a\nOut[3]:\narray([[0, 0],\n       [3, 0],\n       [0, 2]])",
        "Out[3]: array([[0, 0],\n [3, 0],\n [0, 2]], dtype=int32)",
        ">>> points\n[[0, 0], [3, 0], [0, 2]]",
        """
        sage: P = Polyhedron([(0, 0), (3, 0), (0, 2)]); P
        A 2-dimensional polyhedron in ZZ^2 defined as the convex hull of 3 vertices
        sage: P.ehrhart_polynomial()
        3*t^2 + 3*t + 1
        sage: P.integral_points_count()
        7
        """,
        "sage: Polyhedron([(0, 0), (3, 0), (0, 2)]).volume()\n3",
        "A triangle\nfrom sage.all import *\n" + P + "n = len(P.integral_points())\nprint(P)",
        "n = 3\na = (0, 0); b = (n, 0)\nvertices = [a, b, (0, 2)]\nPolyhedron(vertices=vertices)",
        "vertices = [[0, 1, 0], [0, 0, 1], [6, -2, -3]]\nP = Polyhedron(ieqs=vertices)",
        "V = [(9, 9)]\n" + P,
        V + "W = V",
        P + "print('area:', P.volume())",
        "name = my-triangle\n" + V,
        "(0, 0) // 1\n(3, 0) // 2\n(0, 2) // 3",
        V + "hull = ConvexHull(V)",
        "P = Polyhedron([(0, 0), \\\n (3, 0), (0, 2)])",
        PRINTED,
        "A vertex at (0, 0)\nA vertex at (3, 0)\nA vertex at (0, 2)",
        "sage: P.vertices()\n" + PRINTED,
        "sage: Q = P.polar()\nsage: Q.Vrepresentation()\n" + PRINTED,
        "sage: P.vertices()\nM(0, 0),\nM(3, 0),\nM(0, 2)\nin 2-d lattice M",
        "M(0, 0),\nM(3, 0),\nM(0, 2)\nin 2-d lattice M",
        "(An inequality (1, 0) x + 0 >= 0,\n An inequality (0, 1) x + 0 >= 0,\n"
            + " An inequality (-2, -3) x + 6 >= 0)",
        "from PyNormaliz import *\nC = Cone(vertices=[[0, 0, 1], [6, 0, 2], [0, 2, 1]])\n"
            + "C.EhrhartSeries()",
        V + "C = PyNormaliz.Cone(polytope=V)",
        "Cone(inhom_inequalities=[[-2, -3, 6]], signs=[1, 1])",
        "NmzCone('polytope', [[0, 0], [3, 0], [0, 2]])"
      })
  void readsTheTriangle(String text) {
    assertThat(Ehrhart.create().of(read("", text).description()).polytope().vertices())
        .isEqualTo(Points.parse("0 0; 0 2; 3 0").points());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E = [[-3, 1, 1]]\nI = [[-1/2, 1, 0]]\nQ = Polyhedron(eqns=E, ieqs=I)",
        "[An inequality (1, 0) x - 1/2 >= 0, An equation (1, 1) x - 3 == 0]",
        "(An inequality (1, 0) x - 1/2 >= 0,)\n(An equation (1, 1) x - 3 == 0,)"
      })
  void readsEquations(String text) {
    assertThat(read("", text).description()).isEqualTo(constraints("-1 0 <= -1/2", "1 1 = 3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cone=[[1, 0], [1, 3]], grading=[[1, 0]]|amb_space 2 cone 2 1 0 1 3 grading 1 0",
        "inhom_equations=[[1, 2, -4]]|amb_space 2 inhom_equations 1 1 2 -4",
        "vertices=[[0, 1], [8, 1]], congruences=[1, 2]|amb_space 1 vertices 2 0 1 8 1 congruences"
            + " 1 1 2"
      })
  void aConeMeansWhatItsNormalizFileMeans(String pair) {
    String[] forms = pair.split("\\|", -1);
    assertThat(read("", "Cone(" + forms[0] + ")").description())
        .isEqualTo(read("", forms[1]).description());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polytopes.cube()",
        "polytopes.simplex(3)",
        "sage: P = polytopes.cube()\nsage: P.integral_points_count()\n27",
        "Simplex[2]",
        "Polyhedron([vector(QQ, 3), (1,)])",
        "[(i, i) for i in range(3)]",
        "[(0, 0), (1+2, 0)]",
        "[(0, 0), (Integer('10', 2), 0)]",
        "np.array([[0.5, 0], [3, 0]], dtype=int)",
        "np.array([[0, 1], [3, 0]]).T",
        ">>> [(1//2, 0), (3, 0)]",
        "2*Polyhedron([(0, 0), (1, 0)])",
        "Polyhedron([(0, 0), (1, 0)]) / 2",
        "V = np.array([(0, 0), (1, 0)]) +1\nPolyhedron(V)",
        "[(x, y) for x in range(3) for y in range(3) if x + y <= 2]",
        "V = [0 1 0; 0 0 1]';",
        "[[0, 0], [1, 0]] // 2",
        "{{0, 1, 0}, {0, 0, 1}} // Transpose",
        "n = 2\n" + V + "W = n*V",
        V + "W = 2*V",
        V + "W = -V",
        V + "W = V.T",
        V + "V*=2",
        V + "V += [(5, 5)]",
        V + "V.append((5, 5))",
        V + "V[0] = (1, 1)",
        V + "W = [V[0, 1], V[1, 1]]",
        V + "for v in V:\n  print(v)",
        V + "P = cdd.Polyhedron(V)",
        "if False:\n  P = Polyhedron([(0, 0)])",
        P + "Q = 2*P",
        P + "Q = P + P",
        P + "P = P.polar()",
        P + "P.polar()",
        P + "P.polar().volume()",
        P + "(2*P).integral_points_count()",
        P + "Q = Polyhedron(ieqs=P)",
        P + "%time P = 2*P",
        V + "V = R.vertices()\nPolyhedron(V)",
        "sage: " + P + "P = 2*P",
        "sage: " + P + "sage: P.dim()\n2\nP = 2*P",
        "sage: P.inequalities()\n(An inequality (1) x + 0 >= 0, An inequality (-1) x + 1 >= 0)",
        "sage: P.inequalities_list()\n[[0, 1], [1, -1]]",
        ">>> C.VerticesOfPolyhedron()\n[[0, 1], [5, 2]]",
        "C = Cone(polytope=[[0], [1]])\nD = C.IntegerHull()"
      })
  void neverGuessesWhatAScriptWouldDo(String text) {
    assertRefused("", text, "line ", "evaluating");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(A vertex at (0, 0), A ray in the direction (1, 0))",
        "(A line in the direction (1, 0), A vertex at (0, 0))",
        "R = [(1, 0)]\n" + V + "Polyhedron(vertices=V, rays=R)",
        "sage: P = Polyhedron([(0, 0)], lines=[(1, 0)])\nsage: P.vertices()\n(A vertex at (0, 0),)",
        "sage: P\nA 1-dimensional polyhedron in ZZ^1 defined as the convex hull of 1 vertex and 1"
            + " ray\nsage: P.vertices()\n(A vertex at (0),)",
        "Cone([(1, 0), (0, 1)])",
        "Cone(vertices=[[0, 1]], cone=[[1]])"
      })
  void refusesRaysAndLines(String text) {
    assertRefused("", text, "unbounded");
  }

  @Test
  void refusesWhatIsIncompleteOrAmbiguous() {
    assertRefused("", P + "Q = Polyhedron([(1, 1)])", "line 3", "several");
    assertRefused("", PRINTED + PRINTED, "line 4", "several");
    assertRefused("", "(A vertex at (0), An inequality (1) x + 0 >= 0)", "several");
    assertRefused("", "(A vertex at (0, 0),\n A vertex at (3, 0),", "line 2", "')'");
    assertRefused("", "(A vertex at (0, 0),\n A vertex at (3))", "line 2", "1 coordinate");
    assertRefused("", "Polyhedron(vertices=[(0, 0)], rays=R)", "'R'", "not set");
    assertRefused("", "Polyhedron([0, 3])", "ambiguous");
    assertRefused("", "Cone(polytope=[[0]], open_facets=[[1, 0]])", "open_facets");
    assertRefused("", "ieqs = [[0, 1], [1, -1]]\nM = np.array(ieqs)", "not points");
    assertRefused("", "Polytope(A=[[1]], b=[1], Ae=[[1]], be=[0])", "'Ae'");
    assertRefused("", "sage: P.vertices()\n(A vertex at (0),\n ...\n A vertex at (3))", "'...'");
    assertRefused("", ">>> V = [[0],\n...\n[3]]", "line 2", "'...'");
    assertRefused("", "import numpy", "no points");
  }

  @Test
  void saysWhatItLeavesOut() {
    assertThat(read("", "W = [(9, 9)]\n" + P).notes()).containsExactly("ignored keys: 'w'");
    assertThat(read("", "sage: P = 2*Q\nsage: P.vertices()\n" + PRINTED).notes())
        .singleElement()
        .asString()
        .contains("P.vertices()", "line 3");
  }

  @Test
  void aTableMayHaveCodeAsItsTitle() {
    assertThat(read("", "import from a spreadsheet\n0 0\n1 0").description())
        .isEqualTo(Points.parse("0 0; 1 0"));
  }

  @Test
  void namesDoNotEscapeTheLimits() {
    assertThatThrownBy(() -> read("", "a = [0]\n" + "a = [a, a]\n".repeat(60)))
        .isInstanceOf(LimitExceededException.class);
  }
}
