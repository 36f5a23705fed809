package dev.ehrhart.formats.internal.lists;

import java.util.List;

/**
 * A value in JSON or in a bracketed list: some text, or a list whose items may have keys.
 *
 * @param key the name that this value has in its list, or nothing
 * @param text an atom's text; for a list, the function that makes a polytope of it, or nothing
 */
record Node(int line, String key, String text, List<Node> items, boolean isList) {
  static Node atom(int line, String text) {
    return new Node(line, "", text, List.of(), false);
  }

  static Node list(int line, List<Node> items) {
    return new Node(line, "", "", items, true);
  }

  Node withKey(String name) {
    return new Node(line, name, text, items, isList);
  }

  Node madeBy(String function) {
    return new Node(line, key, function, items, isList);
  }

  /** Tells whether this is a call such as Polyhedron(...), rather than a mere list. */
  boolean isPolytope() {
    return isList && !text.isEmpty();
  }

  /** Tells whether this is an empty list, or Python's or JSON's word for no value. */
  boolean isNothing() {
    return isList ? items.isEmpty() : text.equals("None") || text.equals("null");
  }

  boolean hasKeys() {
    return items.stream().anyMatch(item -> !item.key.isEmpty());
  }

  /** Tells whether this is a list of nothing but atoms. */
  boolean isFlat() {
    return isList && items.stream().noneMatch(Node::isList);
  }
}
