package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes the bullets, numbers and names that stand before and behind conditions. Some cannot be
 * arithmetic, such as {@code 2)} and {@code c2:}. Others can, such as {@code (2)}. Those are labels
 * if there are several that count upwards, factors if the same form occurs within a condition, and
 * otherwise refused.
 */
final class Labels {
  private final List<Line> lines;
  private final Source source;

  /** The patterns are apart, so that plain conditions load none. */
  private static final class Patterns {
    private static final String START = "(?:^|(?<=;))\\s*+";
    private static final String END = "(?=\\s*+(?:$|[;,]))";
    private static final String NAME =
        "\\s*+(?<name>\\d++(?:\\.\\d++)*+[a-z']?|\\p{L}[\\p{L}\\w. ]*+|\\*++)\\s*+";
    private static final String OPERAND = "(?<=[\\p{L}\\d)\\]}|,])";

    static final Pattern CERTAIN =
        Pattern.compile(
            START
                + "(?:[*•◦▪‣●]\\s++|\\w{1,4}\\)\\s++(?=[^<>=!&|]*+[<>=∈])|\\[[\\w. ]++]\\s++"
                + "|(?!(?i:or|either|else|not|if|case|except|unless|otherwise)\\b)[\\p{L}\\w][\\p{L}\\w.]*+(?: \\d++)?:(?!=)|(?:[a-z]|[IVX]++)\\.\\s++"
                + "|(?i:subject to:?|such that|s\\.t\\.)\\s++)"
                + "|\\s*+(?:\\.{2,}|…|-{3,})\\s*+[(\\[]"
                + NAME
                + "[)\\]]"
                + END);
    static final Pattern BEFORE = Pattern.compile(START + "\\(" + NAME + "\\)\\s++(?![*/^<>=!])");
    static final Pattern LISTED = Pattern.compile(START + "(?<name>\\d++)\\.\\s++(?![*/^<>=!])");
    static final Pattern BEHIND =
        Pattern.compile(OPERAND + "(?<gap>\\s++)[(\\[]" + NAME + "[)\\]]" + END);
    static final List<Pattern> NUMBERED =
        List.of(
            Pattern.compile("^(?:\\d++\\.)?(?<name>\\d{1,9})(?<gap>\\s++)(?=[-\\p{L}\\d(|])"),
            Pattern.compile("^\\((?<name>\\d{1,9})\\)(?<gap>)(?=[-+\\p{L}\\d])"),
            Pattern.compile("(?<=\\d)(?<gap>)\\((?<name>\\d{1,9})\\)$"));
  }

  private record Label(int index, MatchResult place, String name, boolean apart) {}

  private Labels(List<Line> lines, Source source) {
    this.lines = new ArrayList<>(lines);
    this.source = source;
  }

  static List<Line> removed(List<Line> lines, Source source) {
    if (!mayHaveAny(lines)) {
      return lines;
    }
    Labels labels = new Labels(lines, source);
    labels.removeCertain();
    labels.decide(Patterns.BEFORE, "\\(\\s*\\d+\\)\\s*\\p{L}");
    labels.decide(Patterns.LISTED, "\\d\\.(\\s|$)");
    labels.decide(Patterns.BEHIND, "\\w\\s+[(\\[]\\d+[)\\]]");
    Patterns.NUMBERED.forEach(labels::refuseLineNumbers);
    return labels.lines.stream().filter(line -> !line.text().isEmpty()).toList();
  }

  private static boolean mayHaveAny(List<Line> lines) {
    boolean numbered = true;
    for (Line line : lines) {
      String text = line.text();
      if (Characters.containsAny(text, ")]:•◦▪‣●")
          || text.startsWith("*")
          || text.contains(". ")
          || text.contains(".\t")
          || text.contains(" to ")
          || text.contains(" that ")) {
        return true;
      }
      numbered &= NumberWords.isCount(line.words().get(0).replace(".", ""));
    }
    return numbered && lines.size() > 1;
  }

  private void removeCertain() {
    int depth = 0;
    for (int i = 0; i < lines.size(); i++) {
      // Within parentheses, "2) <= 5" ends a sum.
      String text =
          depth > 0
              ? lines.get(i).text()
              : Patterns.CERTAIN.matcher(lines.get(i).text()).replaceAll(" ").strip();
      lines.set(i, new Line(lines.get(i).number(), text));
      depth +=
          (int)
              (text.chars().filter(c -> c == '(').count()
                  - text.chars().filter(c -> c == ')').count());
    }
  }

  /** Takes one form of label, and a pattern for the same form as arithmetic within a condition. */
  private void decide(Pattern form, String arithmetic) {
    List<Label> found = new ArrayList<>();
    Set<String> variables = new HashSet<>();
    boolean usedWithin = false;
    for (int i = 0; i < lines.size(); i++) {
      Matcher label = form.matcher(lines.get(i).text());
      while (label.find()) {
        boolean apart = form == Patterns.BEHIND && !label.group("gap").equals(" ");
        found.add(new Label(i, label.toMatchResult(), label.group("name").strip(), apart));
      }
      String rest = label.replaceAll(" ");
      variables.addAll(Headings.words(rest));
      usedWithin |= Pattern.compile(arithmetic).matcher(rest).find();
    }
    boolean words = found.stream().anyMatch(label -> isRemark(label.name, variables));
    if (!words || found.size() == 1) {
      found.removeIf(label -> !isNumber(label) && !isRemark(label.name, variables));
    }
    found.removeIf(label -> Headings.words(label.name).stream().anyMatch(Connectives::isKeyword));
    if (found.isEmpty() || (usedWithin && !words)) {
      return;
    }
    Label first = found.get(0);
    if (!areLabels(found)) {
      throw lines
          .get(first.index)
          .error(
              "ambiguous: "
                  + Line.quote(first.place.group().strip())
                  + " may be a label or part of the condition; remove a label, or write a product with *");
    }
    for (int k = found.size() - 1; k >= 0; k--) {
      Label label = found.get(k);
      Line line = lines.get(label.index);
      String text =
          line.text().substring(0, label.place.start())
              + " "
              + line.text().substring(label.place.end());
      lines.set(label.index, new Line(line.number(), text.strip()));
    }
    source.note(
        "line "
            + lines.get(first.index).number()
            + ": "
            + Line.quote(first.place.group().strip())
            + (found.size() > 1 ? " and the like are taken as labels" : " is taken as a label"));
  }

  private static boolean isNumber(Label label) {
    return NumberWords.isDigit(label.name.charAt(0)) && !label.name.matches("\\d+[i-z]");
  }

  private static boolean isRemark(String name, Set<String> variables) {
    return !NumberWords.isDigit(name.charAt(0))
        && Collections.disjoint(Headings.words(name), variables);
  }

  private static boolean areLabels(List<Label> found) {
    Label first = found.get(0);
    if (found.size() == 1) {
      return first.apart || (!isNumber(first) && !first.name.matches("\\p{L}"));
    }
    List<String> numbers = found.stream().filter(Labels::isNumber).map(Label::name).toList();
    for (int k = 1; k < numbers.size(); k++) {
      String before = numbers.get(k - 1);
      String after = numbers.get(k);
      if (before.length() == after.length()
          ? before.compareTo(after) >= 0
          : before.length() > after.length()
              && !Character.isLetter(before.charAt(before.length() - 1))) {
        return false;
      }
    }
    return true;
  }

  /** An editor's line numbers look just like coefficients. */
  private void refuseLineNumbers(Pattern form) {
    long expected = -1;
    boolean apart = true;
    for (Line line : lines) {
      Matcher number = form.matcher(line.text());
      if (!number.find()
          || (expected >= 0 && Long.parseLong(number.group("name")) != expected)
          || line.text().substring(number.end()).matches(".*\\b\\d+(\\s+|\\))\\p{L}.*")) {
        return;
      }
      expected = Long.parseLong(number.group("name")) + 1;
      apart &= number.group("gap").length() > 1 || number.group("gap").equals("\t");
    }
    if (lines.size() > (apart ? 1 : 2)) {
      throw lines
          .get(0)
          .error(
              "ambiguous: a number on each line may count the lines or be a factor; remove line numbers, or write a product with *");
    }
  }
}
