package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Drops the title and the headings among conditions, unless they may say something of the set. */
final class Headings {
  /** Under these, the next lines may be an alternative or an exception. */
  private static final String BRANCHES =
      " or either else otherwise not unless except if when case without excluding ";

  private static final String PROPERTIES =
      " even odd distinct different prime coprime divisible multiple positive nonnegative non-negative negative binary real mod ";

  private Headings() {}

  /** Returns the lines that hold conditions, without a full stop. */
  static List<Line> content(List<Line> lines, Source source) {
    List<Line> content = new ArrayList<>();
    List<Line> headings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text().strip();
      text = (text.endsWith(".") ? text.substring(0, text.length() - 1) : text).strip();
      if (!text.isEmpty()) {
        boolean heading =
            !Statements.relates(text) && (text.endsWith(":") || (i == 0 && isProse(text)));
        (heading ? headings : content).add(new Line(lines.get(i).number(), text));
      }
    }
    for (Line heading : headings) {
      check(heading, content);
      source.fact("title on line " + heading.number());
    }
    return content;
  }

  private static boolean isProse(String text) {
    return Character.isLetter(text.charAt(0))
        && text.contains(" ")
        && !Characters.containsAny(text, "+-*/,");
  }

  private static void check(Line heading, List<Line> content) {
    Set<String> names = new HashSet<>();
    content.forEach(line -> names.addAll(words(line.text())));
    List<String> words = words(heading.text());
    boolean aboutVariable =
        words.stream()
            .anyMatch(
                word ->
                    names.contains(word)
                        && !Connectives.isKeyword(word)
                        && !word.equalsIgnoreCase("a"));
    boolean between = !content.isEmpty() && content.get(0).number() < heading.number();
    for (String word : words) {
      String lower = word.toLowerCase(Locale.ROOT);
      if ((Titles.isIn(BRANCHES, lower) && (between || aboutVariable))
          || (Titles.isIn(PROPERTIES, lower) && aboutVariable)) {
        throw heading.error(
            "ambiguous: with the word "
                + Line.quote(word)
                + ", this line may be a condition and no title; write it as a constraint, or put # before it");
      }
    }
  }

  /** Returns the names in a text. */
  static List<String> words(String text) {
    return Pattern.compile("\\p{L}[\\p{L}\\w]*+")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
