package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Characters;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * Judges the named values that a description leaves over. One may be ignored only if it is known to
 * say nothing of the set, or is mere text.
 */
final class UnusedKeys {
  private static final String SILENT =
      " name title description comment dim dimension ambient_dim base_ring backend dtype ";

  /** Labels, and what follows from the set. One such word in a key is enough, as in n_points. */
  private static final String REMARKS =
      " name names title description comment comments note notes remark remarks id index label labels"
          + " tag tags source author authors date year version url doi license metadata meta info"
          + " color colour colors style seed dim dimension n num number count counts expected answer"
          + " result volume area faces edges triangles simplices neighbors adjacency incidence"
          + " ehrhart hstar star vector polynomial series period is reflexive smooth simple"
          + " simplicial objective obj cost verbose mutable minimize variables vars schema ";

  /** These stay refused also beside one of the words above, and also as text. */
  private static final String CHANGES =
      " denominator scale scaling dilation dilate offset shift translation transform lattice"
          + " congruences modulus grading eq bounds lb ub lower upper sense senses relation relations"
          + " rel sign signs nonnegative nonneg strict domain vtype integrality linearity rays lines"
          + " exclude excluded holes ";

  private static final String MEANINGS =
      " eq ge le gt lt geq leq binary nonnegative positive strict open interior boundary cone"
          + " homogeneous homogenized rays columns dual polar hrep inequalities facets ";

  private UnusedKeys() {}

  /**
   * Notes the values that cannot change the set, and refuses the others.
   *
   * @param derived keys that follow from this kind of description
   */
  static void check(Collection<Node> values, String derived, Source source) {
    for (Node value : values) {
      if (!value.isNothing() && mayChange(value, derived)) {
        throw refusal(value);
      }
    }
    note(values, source);
  }

  /** Beside a call that makes the polytope, other values of a script cannot reach it. */
  static void checkBesideCall(Collection<Node> values, Source source) {
    for (Node value : values) {
      if (Titles.isIn(
              " denominator scale dilation offset lattice congruences grading a_eq bounds ",
              lower(value))
          && !value.isNothing()) {
        throw refusal(value);
      }
    }
    note(values, source);
  }

  private static boolean mayChange(Node value, String derived) {
    List<String> words =
        List.of(
            value
                .key()
                .replaceAll("(?<=[a-z])(?=[A-Z])", "_")
                .toLowerCase(Locale.ROOT)
                .split("[^a-z]+", -1));
    boolean counts =
        Titles.isIn(" n num number is ", words.get(0)) || lower(value).equals("lattice_points");
    if (counts || Titles.isIn(derived, lower(value)) || Titles.isIn(SILENT, lower(value))) {
      return false;
    }
    if (words.stream().anyMatch(word -> Titles.isIn(CHANGES, word))) {
      return true;
    }
    return words.stream().noneMatch(word -> Titles.isIn(REMARKS, word)) && !isText(value);
  }

  private static boolean isText(Node value) {
    String text = value.text().toLowerCase(Locale.ROOT);
    return value.isList()
        ? value.items().stream().allMatch(UnusedKeys::isText)
        : !NumberWords.startsNumber(text)
            && !Characters.containsAny(text, "<>=")
            && !Titles.isIn(" true false " + MEANINGS, text);
  }

  private static InvalidInputException refusal(Node value) {
    return Line.error(
        value.line(),
        "the key "
            + Line.quote(value.key())
            + " is not read here, and may change the polytope; write what it says as constraints, or remove it");
  }

  private static void note(Collection<Node> values, Source source) {
    List<String> keys =
        values.stream().map(UnusedKeys::lower).filter(key -> !Titles.isIn(SILENT, key)).toList();
    if (!keys.isEmpty()) {
      source.note("ignored keys: " + Line.quote(String.join(", ", keys)));
    }
  }

  private static String lower(Node value) {
    return value.key().toLowerCase(Locale.ROOT);
  }
}
