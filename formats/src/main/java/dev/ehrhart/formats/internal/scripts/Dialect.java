package dev.ehrhart.formats.internal.scripts;

import dev.ehrhart.formats.internal.lists.Reshaped;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A language whose statements can be respelled as Python's, line by line. Whatever is not respelled
 * is refused later, as it is in Python.
 */
enum Dialect {
  POLYMAKE {
    @Override
    boolean marks(String line) {
      return line.contains("new Polytope");
    }

    @Override
    String asPython(String text) {
      return text.replaceAll("(?m)^\\w++ \\(\\d++\\)>", "...")
          .replaceAll("(?m)^polytope ?>", ">>>")
          .replaceAll("(?m)^(>>>)?[ \\t]*+(?:use )?application\\b[^;\\n]*+;?", "$1")
          .replaceAll("new Polytope(?:<Rational>)?", "Polytope")
          .replaceAll("new Matrix(?:<(?:Rational|Integer|Int)>)?", "array")
          .replaceAll("(?:print )?\\$(\\w++)->([A-Z_]++)(?:, *+\"\\\\n\")?(?=\\s*+;)", "$1.n_$2")
          .replaceAll("\\b(?:my|declare) (?=\\$)|\\$", "")
          .replace("=>", "=");
    }
  },

  JULIA {
    @Override
    boolean marks(String line) {
      return line.startsWith("julia>")
          || line.startsWith("using Oscar")
          || line.startsWith("using Polyhedra")
          || line.contains("QQ[")
          || (line.contains("(") && !line.contains(".") && asks(line));
    }

    private boolean asks(String line) {
      for (String question : QUESTIONS.split("\\|", -1)) {
        if (line.startsWith(question + "(")
            || line.contains("= " + question + "(")
            || line.contains("(" + question + "(")) {
          return true;
        }
      }
      return false;
    }

    /** Julia answers an assignment too. */
    private String typed(String session) {
      StringBuilder typed = new StringBuilder();
      long depth = 0;
      for (String line : session.split("\n", -1)) {
        if (depth > 0 || line.startsWith("julia>")) {
          typed.append(line.replace("julia>", ""));
          depth +=
              line.chars().map(c -> "([".indexOf(c) >= 0 ? 1 : ")]".indexOf(c) >= 0 ? -1 : 0).sum();
        }
        typed.append('\n');
      }
      return typed.toString();
    }

    @Override
    String asPython(String text) {
      return (text.contains("julia>") ? typed(text) : text)
          .replaceAll("(?m)^ *+using ", "import ")
          .replaceAll("(?<=\\d)//(?=\\d)", "/")
          .replaceAll("\\b(?:QQ|ZZ|Int|Int64|Float64|Rational(?:\\{\\w++})?)\\[", "[")
          .replaceAll("\\bmatrix\\((?:QQ|ZZ), *+(?=\\[)", "array(")
          .replaceAll("\\bpolyhedron\\(vrep(\\([^()]*+\\))\\)", "convex_hull$1")
          .replaceAll("\\b(" + QUESTIONS + ")\\((\\w++)\\)", "$2.n_$1()")
          .replaceAll("\\b(?:println|length)\\(", "print(");
    }
  },

  R {
    @Override
    boolean marks(String line) {
      String value = line.contains("<-") ? line.substring(line.indexOf("<-") + 2).strip() : line;
      return value.startsWith("c(") || value.startsWith("rbind(") || value.startsWith("matrix(c(");
    }

    @Override
    String asPython(String text) {
      return (text.startsWith("> ")
              ? text.replaceAll("(?m)^> ", ">>> ").replaceAll("(?m)^\\+ ", "... ")
              : text)
          .replaceAll("\\blibrary\\((\\w++)\\)", "import $1")
          .replaceAll("(?m)^((?:>>>)? *+\\w++ *+)<-", "$1=")
          .replaceAll("\\b(?:c|rbind)\\(", "(")
          .replaceAll("\\bmatrix\\(", Reshaped.FUNCTION + "(");
    }
  };

  /** Oscar's functions that only ask about a polytope. */
  private static final String QUESTIONS =
      "lattice_points|interior_lattice_points|boundary_lattice_points|ehrhart_polynomial"
          + "|h_star_polynomial|volume|lattice_volume|normalized_volume|vertices|facets|n_vertices"
          + "|n_facets|f_vector|dim|ambient_dim";

  /** Tells whether a line is one that only this language has. */
  abstract boolean marks(String line);

  abstract String asPython(String text);

  static @Nullable Dialect of(Source source) {
    for (Line line : source.lines()) {
      if (Characters.containsAny(line.text(), "([>") || line.text().startsWith("using ")) {
        for (Dialect dialect : values()) {
          if (dialect.marks(line.text().strip())) {
            return dialect;
          }
        }
      }
    }
    return null;
  }
}
