package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The brackets around all conditions, with any name and any list of variables, as in {@code P =
 * {(x, y) ∈ ℝ^2 : ...}}.
 */
final class Frame {
  private final List<Line> lines;
  private final List<String> declared = new ArrayList<>();

  /** The patterns are apart, so that conditions without a frame load none. */
  private static final class Patterns {
    static final Pattern OPENING = Pattern.compile("\\s*+(?:\\w++\\s*+:?=\\s*+)?([{\\[])");
    static final Pattern VARIABLES =
        Pattern.compile(
            "\\s*+\\(?(?<names>[\\p{L}\\w\\s,{}]+?)\\)?\\s*+"
                + "(?:(?:∈|\\bin\\b)\\s*+[ℤℝℚZRQ](?:\\^\\{?(?<power>\\d{1,4})}?)?\\s*+[:|]|:|(?<=\\))\\s*+\\|)");
  }

  Frame(List<Line> all) {
    lines = new ArrayList<>(all);
    int last = all.size() - 1;
    String end = last < 0 ? "" : all.get(last).text().strip();
    end = end.endsWith(";") || end.endsWith(".") ? end.substring(0, end.length() - 1).strip() : end;
    if (!end.endsWith("}") && !end.endsWith("]")) {
      return;
    }
    Matcher opening = Patterns.OPENING.matcher(all.get(0).text());
    if (!opening.lookingAt()
        || end.endsWith("}") != opening.group(1).equals("{")
        || closesEarly(all.get(0).text(), last == 0)) {
      return;
    }
    lines.set(last, new Line(all.get(last).number(), end.substring(0, end.length() - 1)));
    String first = lines.get(0).text();
    first = first.substring(last == 0 ? first.indexOf(opening.group(1)) + 1 : opening.end());
    Matcher variables = Patterns.VARIABLES.matcher(first);
    // A lone word before a colon may be a title or a label.
    if (end.endsWith("}")
        && variables.lookingAt()
        && !variables.group().matches("\\s*\\w{2,}[\\w ]*:")) {
      declare(variables.group("names").split(",", -1), variables.group("power"));
      first = first.substring(variables.end());
    }
    lines.set(0, new Line(all.get(0).number(), first));
  }

  /** In "[1] x + y = 3 [2]" the first bracket is a label's. */
  private static boolean closesEarly(String first, boolean alone) {
    return first.matches("\\s*\\[[\\w. ]*].+") || (!alone && first.matches("\\s*\\{[\\w. ]*}.*"));
  }

  private void declare(String[] names, @Nullable String power) {
    int dimension = power == null ? names.length : Integer.parseInt(power);
    for (int i = 0; i < Math.max(dimension, names.length); i++) {
      String name = dimension == names.length ? names[i].strip() : names[0].strip() + (i + 1);
      declared.add(Symbols.canonical(name.replaceAll("[{}]", "")));
    }
  }

  /** Returns the lines without the frame. */
  List<Line> lines() {
    return lines;
  }

  /** Refuses other variables than the declared ones: the set would be a projection or a prism. */
  void checkDeclared(List<String> variables) {
    if (!declared.isEmpty() && !new HashSet<>(declared).equals(new HashSet<>(variables))) {
      throw lines
          .get(0)
          .error(
              "the set is one of ("
                  + Line.listed(declared)
                  + "), but its conditions are about "
                  + Line.listed(variables)
                  + "; list every variable, and name any others with --parameters");
    }
  }
}
