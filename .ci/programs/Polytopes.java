import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * A user's program that needs only the API of the first release. It prints the name of each
 * question that the backends on its class path answer, and fails on a wrong answer.
 */
public final class Polytopes {
  private static final String TETRAHEDRON = "0 0 0; 1 1 0; 1 0 1; 0 1 1";

  private Polytopes() {}

  public static void main(String[] args) {
    Ehrhart ehrhart = Ehrhart.create();
    // The paper's tetrahedron has t³/3 + t² + 5t/3 + 1 points at an integer t.
    ask("count", 76, () -> function(ehrhart, TETRAHEDRON).at(5));
    ask("count at a real t", 11, () -> function(ehrhart, TETRAHEDRON).at("sqrt(5)"));
    ask("interior count", 1, () -> function(ehrhart, TETRAHEDRON).interior().at(2));
    ask("series", "[1, 4, 11, 24]", () -> function(ehrhart, TETRAHEDRON).series().expand(4));
    ask("table", 2, () -> function(ehrhart, TETRAHEDRON).pieces().size());
    ask("volume", "1/3", () -> function(ehrhart, TETRAHEDRON).volume());
    // The standard simplex has C(t + 3, 3) points.
    String simplex = "0 0 0; 1 0 0; 0 1 0; 0 0 1";
    for (String method :
        List.of("parallelepipeds", "vertex-cones", "simplices", "sweep", "enumeration")) {
      ask("count by " + method, 56, () -> function(ehrhart.withMethod(method), simplex).at(5));
    }

    // By Pick, a right triangle with coprime legs a and b has (a + 1)(b + 1)/2 + 1 points.
    BigInteger a = BigInteger.valueOf(2).pow(70);
    BigInteger b = BigInteger.valueOf(3).pow(44);
    BigInteger box = a.add(BigInteger.ONE).multiply(b.add(BigInteger.ONE));
    ask(
        "count of a huge triangle",
        box.shiftRight(1).add(BigInteger.ONE),
        () -> function(ehrhart, "0 0; " + a + " 0; 0 " + b).at(1));
  }

  static void ask(String question, Object expected, Supplier<Object> answer) {
    try {
      String found = answer.get().toString();
      if (!found.equals(expected.toString())) {
        throw new AssertionError(question + ": " + found + ", and not " + expected);
      }
      System.out.println(question);
    } catch (EhrhartException refusal) {
      System.err.println(question + ": " + refusal.getMessage());
    }
  }

  private static EhrhartFunction function(Ehrhart ehrhart, String vertices) {
    return ehrhart.of(Points.parse(vertices));
  }
}
