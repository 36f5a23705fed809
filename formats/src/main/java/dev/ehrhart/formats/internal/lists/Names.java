package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The values that a text of lists states, and their names. After {@code V = [...]} and {@code P =
 * Polyhedron(V)}, V is used up, and P is what the text describes.
 */
public final class Names {
  private final List<Node> stated = new ArrayList<>();
  private final Map<String, Node> values = new HashMap<>();
  private final Set<Node> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private long entries;

  /** Refuses what only a program could turn into numbers. */
  public static InvalidInputException needsEvaluating(int line, String what) {
    return Line.error(
        line,
        what
            + " would need evaluating, and scripts are never run; paste the numbers instead, such"
            + " as what Sage's P.Vrepresentation() prints");
  }

  void state(Node value) {
    stated.add(value);
    if (!value.key().isEmpty()) {
      values.put(value.key(), value);
    }
  }

  public boolean isEmpty() {
    return stated.isEmpty();
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Records that a name now holds something unknown. */
  public void forget(String name) {
    values.remove(name);
  }

  /** Returns the value of a name, or the word itself if it has none. */
  Node use(String word, int line) {
    Node value = values.get(word);
    if (value == null) {
      return Node.atom(line, word);
    }
    if (value.isPolytope()) {
      throw needsEvaluating(line, "this use of the polytope " + Line.quote(word));
    }
    used.add(value);
    count(value, 0, line);
    return value.withKey("");
  }

  /** A short name may stand for much, so each use counts towards the limits. */
  private void count(Node value, int depth, int line) {
    InputLimits.checkNesting(depth, line);
    InputLimits.checkEntries(++entries);
    for (Node item : value.items()) {
      count(item, depth + 1, line);
    }
  }

  /** After M = array(ieqs), the rows of M are still no points. */
  private void checkRenamed(List<Node> left) {
    if (used.isEmpty()) {
      return;
    }
    Set<String> kept = new HashSet<>();
    for (Node value : left) {
      kept.add(value.key());
      value.items().forEach(item -> kept.add(item.key()));
    }
    for (Node value : stated) {
      if (!kept.contains(value.key())) {
        Titles.check(value.line(), List.of(value.key()));
      }
    }
  }

  /** Returns the one polytope that a call makes, or else all values that are not used up. */
  List<Node> result(Source source) {
    List<Node> left = stated.stream().filter(value -> !used.contains(value)).toList();
    List<Node> polytopes = left.stream().filter(Node::isPolytope).toList();
    if (polytopes.isEmpty()) {
      checkRenamed(left);
      return left;
    }
    if (polytopes.size() > 1) {
      throw Line.error(
          polytopes.get(1).line(), "ambiguous: there are several polytopes; keep just one");
    }
    List<Node> others = left.stream().filter(value -> !value.isPolytope()).toList();
    for (Node other : others) {
      if (other.key().isEmpty()) {
        throw needsEvaluating(other.line(), "a value without a name beside the polytope");
      }
      if (other.key().equals(polytopes.get(0).key()) && other.line() >= polytopes.get(0).line()) {
        throw Line.error(other.line(), "ambiguous: " + Line.quote(other.key()) + " is set twice");
      }
    }
    TreeReader.ignore(others, source);
    return List.of(polytopes.get(0).withKey(""));
  }
}
