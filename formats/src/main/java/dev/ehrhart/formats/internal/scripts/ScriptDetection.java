package dev.ehrhart.formats.internal.scripts;

import dev.ehrhart.formats.internal.tables.TableLayout;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells scripts and sessions from tables and constraints. Every small job comes through here, so it
 * uses no regular expression.
 */
public final class ScriptDetection {
  private static final String[] PROMPTS = {"sage:", ">>>", "In [", "In[", "Out["};
  private static final String[] PYTHON = {
    "Polyhedron(", "Polytope(", "Cone(", "polytopes.", "array(", "print(", "Fraction(", "range("
  };

  private ScriptDetection() {}

  public static boolean isScript(Source source) {
    if (!endsInData(source)) {
      for (Line line : source.lines()) {
        if (assignsList(line.text())) {
          return true;
        }
      }
    }
    return isPython(source) || dialect(source) != null;
  }

  /** Returns the language of a script that is not in Python, if it is one that is read. */
  static @Nullable Dialect dialect(Source source) {
    String text = source.text();
    boolean prompted = text.contains("julia>") || text.contains("new Polytope");
    return prompted || (text.indexOf('(') >= 0 && !endsInData(source)) ? Dialect.of(source) : null;
  }

  static boolean isPython(Source source) {
    boolean data = endsInData(source);
    for (Line line : source.lines()) {
      String text = line.text().strip();
      boolean printed =
          SageOutput.isIn(text) || (text.startsWith("in ") && text.contains("-d lattice "));
      if (printed || hasPrompt(text) || (!data && hasPython(text))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPrompt(String line) {
    for (String prompt : PROMPTS) {
      if (line.startsWith(prompt) && (!prompt.endsWith("[") || line.contains("]:"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPython(String line) {
    for (String word : PYTHON) {
      if (line.contains(word)) {
        return true;
      }
    }
    return line.startsWith("import ") || (line.startsWith("from ") && line.contains(" import "));
  }

  private static boolean assignsList(String line) {
    int equals = line.indexOf('=');
    String value = equals > 0 ? line.substring(equals + 1).strip() : "";
    return value.startsWith("[") || value.startsWith("{{");
  }

  /** Above a table or constraints, anything may be a title. */
  private static boolean endsInData(Source source) {
    List<Line> lines = source.lines();
    String last = lines.get(lines.size() - 1).text().strip();
    return !Characters.containsAny(last, ")]}")
        && (TableLayout.looksLikeData(last)
            ? !last.contains("=")
            : Characters.containsAny(last, "<>"));
  }
}
