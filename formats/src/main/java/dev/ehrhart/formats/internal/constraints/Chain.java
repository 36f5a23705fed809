package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Cursor;
import java.util.ArrayList;
import java.util.List;

/** Expressions with relations between them, as in {@code 0 < x <= 1}, or one expression alone. */
record Chain(List<LinearForm> sides, List<String> signs) {
  /** A sign comes before those that it begins with. */
  private static final List<String> SIGNS =
      List.of("<=", "=<", ">=", "=>", "==", "!=", "<>", "=", "<", ">");

  static Chain parse(Cursor in, ExpressionParser expressions) {
    Chain chain = new Chain(new ArrayList<>(), new ArrayList<>());
    chain.sides.add(expressions.side(in));
    int unequal = 0;
    boolean strict = false;
    while ("<>=!".indexOf(in.peek()) >= 0) {
      chain.signs.add(sign(in));
      Relation relation = chain.relation(chain.signs.size() - 1);
      unequal += relation == Relation.UNEQUAL ? 1 : 0;
      strict |= relation == Relation.ABOVE;
      chain.sides.add(expressions.side(in));
    }
    if (unequal > 1) {
      throw in.error(
          "ambiguous: 'x != y != z' may or may not say that x != z; write each pair on its own");
    }
    if ((strict || unequal > 0) && chain.signs.contains("=>")) {
      throw in.error("ambiguous: for 'at least' write >=, and for an implication use 'or'");
    }
    return chain;
  }

  private static String sign(Cursor in) {
    for (String sign : SIGNS) {
      if (in.accept(sign)) {
        return sign;
      }
    }
    throw missingRelation(in);
  }

  static InvalidInputException missingRelation(Cursor in) {
    if (in.peek() == '%') {
      return in.error("% is not read; for i % 2 = 0 write i = 2k, or with parameters i mod 2 = 0");
    }
    return in.unexpected("a relation (<=, >=, =, <, > or !=)");
  }

  LinearForm first() {
    return sides.get(0);
  }

  boolean isConstant() {
    for (LinearForm side : sides) {
      if (!side.isConstant()) {
        return false;
      }
    }
    return true;
  }

  /** Returns −1 if a sign says "less", 1 if it says "greater", and otherwise 0. */
  int direction(int index) {
    String sign = signs.get(index);
    return (sign.contains(">") ? 1 : 0) - (sign.contains("<") ? 1 : 0);
  }

  /** Returns how the greater side less the smaller one compares with zero. */
  Relation relation(int index) {
    return Relation.of(signs.get(index));
  }
}
