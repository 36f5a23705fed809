package dev.ehrhart.formats.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the user's names fit for another language, so that none of them can become code there. */
final class Identifiers {
  private Identifiers() {}

  /**
   * Returns distinct names of ASCII letters, digits and underscores, each with a letter first. A
   * name that is already such stays, unless it is reserved; {@code i'} becomes {@code i_}, and
   * {@code α} in the second place {@code p2}.
   *
   * @param reserved a pattern for the language's own words, none of which ends in an underscore
   */
  static List<String> safe(List<String> names, String reserved) {
    Set<String> taken = new HashSet<>(names);
    List<String> safe = new ArrayList<>();
    for (String name : names) {
      String plain =
          name.matches("(?s)[A-Za-z].*") ? name.replaceAll("\\W", "_") : "p" + (safe.size() + 1);
      while (plain.matches(reserved)
          || safe.contains(plain)
          || (!plain.equals(name) && taken.contains(plain))) {
        plain += "_";
      }
      safe.add(plain);
    }
    return safe;
  }

  /** Returns the names for a formula in plain text. Any that could be misread there is quoted. */
  static List<String> text(List<String> names) {
    List<String> written = new ArrayList<>();
    for (String name : names) {
      boolean plain =
          !name.isEmpty()
              && !Character.isDigit(name.charAt(0))
              && name.charAt(0) != '\''
              && !name.equals("floor")
              && !name.equals("ceil");
      for (int i = 0; plain && i < name.length(); i++) {
        plain = Character.isLetterOrDigit(name.charAt(i)) || "_'".indexOf(name.charAt(i)) >= 0;
      }
      written.add(plain ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
    return written;
  }

  /** Returns the variable of a series, which must not be its parameter. */
  static String seriesIndex(String parameter) {
    return parameter.equals("z") ? "n" : parameter;
  }

  /** Returns the names in LaTeX's mathematics, where p1 has a subscript. */
  static List<String> latex(List<String> names) {
    List<String> written = new ArrayList<>();
    for (String name : safe(names, "")) {
      written.add(
          name.length() == 1
              ? name
              : name.matches(".[0-9]+")
                  ? name.charAt(0) + "_{" + name.substring(1) + "}"
                  : "\\mathit{" + name.replace("_", "\\_") + "}");
    }
    return written;
  }

  /** Returns f, or ff and so on, such that no name starts with it. */
  static String freeStem(List<String> names) {
    String stem = "f";
    for (String name : names) {
      while (name.startsWith(stem)) {
        stem += "f";
      }
    }
    return stem;
  }
}
