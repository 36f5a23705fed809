package dev.ehrhart.formats.internal.text;

/**
 * Spells out the LaTeX that points and constraints need. Other commands stay, and are refused.
 * Every line keeps its number.
 */
final class Latex {
  private static final String END = "(?![a-zA-Z])";
  private static final String GROUP = "\\{((?:[^{}\\n]|\\{[^{}\\n]*+})*+)}";
  private static final String SYSTEM =
      "\\\\(?:begin|end)\\{(?:[dr]?cases|align(?:ed|at|edat)?|array|eqnarray|equation|gather(?:ed)?|split|displaymath)\\*?}"
          + "(?:\\{[lcr@{}| \\d]*}(?<=[lcr|\\d]}))?";
  private static final String OPERATOR = "[-+<>=!*/]";

  private Latex() {}

  static String plain(String text) {
    return symbols(text.contains("\\begin{") || text.contains("\\\\") ? rows(text) : text);
  }

  private static String symbols(String text) {
    return text.replaceAll(
            "(?<![0-9./])\\\\[dt]?frac\\{(-?[0-9]++)}\\{([0-9]++)}(?![0-9.^])", "$1/$2")
        .replaceAll(
            "(?<![0-9./])\\\\[dt]?frac(?=\\{[^}]*[a-zA-Z])" + GROUP + GROUP + "(?![0-9.^])",
            "(($1)/($2))")
        .replaceAll("\\\\le(q|qslant)?" + END, "<=")
        .replaceAll("\\\\ge(q|qslant)?" + END, ">=")
        .replaceAll("\\\\neq?" + END, "!=")
        .replaceAll("\\\\lt" + END, "<")
        .replaceAll("\\\\gt" + END, ">")
        .replaceAll("\\\\(lor|vee)" + END, "∨")
        .replaceAll("\\\\(land|wedge)" + END, "&")
        .replaceAll("\\\\(cdot|times)" + END + " ?", "*")
        .replaceAll("\\\\[lr]?vert" + END, "|")
        .replaceAll("\\\\(mid|colon)" + END, ":")
        .replaceAll("\\\\in" + END, "∈")
        .replaceAll("\\\\math(?:bb|bf) ?\\{?([NZQR])}?", "$1")
        .replaceAll("\\\\(?:text|mbox|textrm|mathrm|operatorname)\\{([\\w .]*+)}", " $1 ")
        .replaceAll("\\\\(alpha|beta|gamma|delta|lambda|mu|nu)" + END, "$1")
        .replaceAll("(?<=\\d)\\\\,(?=\\d{3})", "")
        .replaceAll("\\\\q?quad" + END, "  ")
        .replaceAll("\\\\[,;:! ]", " ")
        .replaceAll(
            "\\\\(left|right|[bB]igg?[lr]?)" + END + "|\\\\[()\\[\\]]|\\\\(?=[{}])|\\$", "");
  }

  /** Removes the environment of a system, and the marks that align its rows. */
  private static String rows(String text) {
    if (text.contains("matrix}")) {
      return text;
    }
    String bare =
        text.replaceAll("\\\\left *+\\\\\\{(?=\\s*+\\\\begin)|\\\\right\\.", "")
            .replaceAll(SYSTEM, "")
            .replaceAll("\\\\(?:tag|label)" + GROUP + "|\\\\(?:nonumber|notag)" + END, "")
            .replaceAll("(?m)\\\\\\\\(?:\\[[\\w.]++])?[ \\t]*+$", "")
            .replaceAll("\\\\\\\\(?:\\[[\\w.]++])?", ";");
    // A mark between two whole conditions stays, and means "and".
    return symbols(bare.replaceAll("\\\\(land|wedge)" + END, " and "))
        .replaceAll("(?m)(^|;|,|" + OPERATOR + ")[ \\t&]*&", "$1 ")
        .replaceAll("(?m)&[ \\t&]*+(?=$|;|[<>=!]|[-+](?![^&;\\n]*[<>=][^&;\\n]*$)|[-+] *&)", " ");
  }
}
