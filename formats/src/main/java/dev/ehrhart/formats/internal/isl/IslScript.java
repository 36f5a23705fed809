package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the common part of iscc's language. Its last {@code card} or {@code sum} is the question,
 * or else its last statement. As there, the binary operations all bind alike, and from the left.
 */
final class IslScript {
  private final Cursor in;
  private final IslFormulas.Shared shared;
  private final Relations relations;
  private final Map<String, Value> named = new HashMap<>();
  // What the names of counts stand for. Such a name can only be asked for as a whole.
  private final Map<String, Value> counted = new HashMap<>();
  private boolean asserts;

  /**
   * A set or a map, with its parameters in the order in which they came, and any polynomial on it.
   */
  record Value(List<Piece> pieces, List<String> parameters, String polynomial, int depth) {}

  IslScript(Cursor in, IslFormulas.Shared shared) {
    this.in = in;
    this.shared = shared;
    relations = new Relations(shared.added, in);
  }

  Value question(Source source) {
    Value question = null;
    boolean isCounted = false;
    do {
      Cursor ahead = in.copy();
      String name = IslWords.take(ahead);
      boolean assigns = !name.isEmpty() && ahead.accept(":=");
      if (assigns) {
        IslWords.take(in);
        in.expect(":=");
      }
      IslWords.accept(in, "print");
      Value count = IslWords.accept(in, "assert") ? asserted() : count();
      Value value = count != null ? count : expression(0);
      boolean counts = count != null;
      if (assigns) {
        (counts ? named : counted).remove(name);
        (counts ? counted : named).put(name, value);
      }
      if (question == null || counts || !isCounted) {
        question = value;
        isCounted = counts;
      }
      if (!in.accept(";") && in.peek() != Cursor.END) {
        throw unread(
            counts
                ? "an operation on a count"
                : IslWords.peek(in).isEmpty() ? in.copy().take(1) : IslWords.peek(in));
      }
    } while (in.peek() != Cursor.END);
    if (asserts) {
      source.note("'assert' is not checked; only the count on its left is read");
    }
    return question;
  }

  /** Reads the count on the left of an assertion, and skips what it is compared with. */
  private Value asserted() {
    in.expect("(");
    Value count = count();
    if (count == null || !in.accept("=")) {
      throw unread("an 'assert' that does not begin with a count and =");
    }
    for (int depth = 1; depth > 0; in.take(1)) {
      if (in.peek() == Cursor.END) {
        throw in.unexpected("')'");
      }
      depth += in.peek() == '(' ? 1 : in.peek() == ')' ? -1 : 0;
    }
    asserts = true;
    return count;
  }

  /** Reads a card or a sum, or the name of one, if that is next, also in brackets. */
  private @Nullable Value count() {
    Cursor ahead = in.copy();
    boolean isEnclosed = ahead.accept("(") && List.of("card", "sum").contains(IslWords.peek(ahead));
    if (isEnclosed) {
      in.expect("(");
    }
    Value count = bareCount();
    if (isEnclosed && !in.accept(")")) {
      throw unread("an operation on a count");
    }
    return count;
  }

  private @Nullable Value bareCount() {
    boolean sums = IslWords.accept(in, "sum");
    boolean counts = sums || IslWords.accept(in, "card");
    Cursor ahead = in.copy();
    boolean isEnclosed = ahead.accept("(");
    Value earlier = counted.get(IslWords.take(ahead));
    if (earlier != null && (!isEnclosed || ahead.accept(")"))) {
      in.accept("(");
      IslWords.take(in);
      if (isEnclosed) {
        in.expect(")");
      }
      return earlier;
    } else if (!counts) {
      return null;
    }
    Value value = operand(0);
    if (sums == value.polynomial.isEmpty()) {
      throw in.error(
          "'card' takes a set or a map, and 'sum' a polynomial such as { [i] -> i^2 : 0 <= i < 9 }");
    }
    // A sum over pairs is taken for each first tuple.
    return sums && !value.pieces.get(0).domain().pair().isEmpty()
        ? new Value(
            relations.unwrapped(value.pieces), value.parameters, value.polynomial, value.depth)
        : value;
  }

  private Value expression(int depth) {
    Value value = operand(depth);
    while (true) {
      BinaryOperator<List<Piece>> operation;
      if (in.accept("*")) {
        operation = relations::intersection;
      } else if (in.accept("+")) {
        operation = (left, right) -> Stream.concat(left.stream(), right.stream()).toList();
      } else if (in.accept(".")) {
        operation = relations::composition;
      } else if (in.accept("->")) {
        throw unread("->");
      } else if (in.accept("-")) {
        operation = relations::difference;
      } else {
        return value;
      }
      value = combined(value, operand(depth), operation);
    }
  }

  private Value operand(int depth) {
    InputLimits.checkNesting(depth, in.line());
    Value value = primary(depth);
    while (true) {
      if (in.accept("^")) {
        if (!in.accept("-") || !in.accept("1") || NumberWords.isDigit(in.peek())) {
          throw unread("a power other than ^-1");
        }
        value = changed(value, relations::inverse);
      } else if (in.peek() == '(') {
        value = combined(value, primary(depth), (map, set) -> relations.composition(set, map));
      } else {
        return value;
      }
    }
  }

  private Value primary(int depth) {
    if (in.accept("(")) {
      Value inner = expression(depth + 1);
      in.expect(")");
      return inner;
    }
    if (IslWords.peek(in).isEmpty()) {
      return NumberWords.isDigit(in.peek()) ? IslMatrix.read(in) : IslLiteral.read(in, shared);
    }
    String word = IslWords.take(in);
    Value known = named.get(word);
    if (known != null) {
      return known;
    }
    UnaryOperator<List<Piece>> operation =
        switch (word) {
          case "dom", "domain" -> map -> relations.domain(map, Line.quote(word));
          case "ran", "range" -> map -> relations.range(map, Line.quote(word));
          case "wrap" -> relations::wrapped;
          case "unwrap" -> relations::unwrapped;
          case "coalesce" -> pieces -> pieces;
          default -> throw unread(word);
        };
    return changed(operand(depth + 1), operation);
  }

  private Value changed(Value value, UnaryOperator<List<Piece>> operation) {
    return combined(value, value, (pieces, same) -> operation.apply(pieces));
  }

  private Value combined(Value left, Value right, BinaryOperator<List<Piece>> operation) {
    if (!left.polynomial.isEmpty() || !right.polynomial.isEmpty()) {
      throw unread("an operation on a polynomial");
    }
    int depth = Math.max(left.depth, right.depth) + 1;
    InputLimits.checkNesting(depth, in.line());
    List<Piece> pieces = operation.apply(left.pieces, right.pieces);
    InputLimits.checkDimension(pieces.size(), in.line());
    return new Value(
        pieces,
        Stream.concat(left.parameters.stream(), right.parameters.stream()).distinct().toList(),
        "",
        depth);
  }

  private InvalidInputException unread(String what) {
    return in.error(
        Line.quote(what)
            + " is not read; of iscc's language there are sets, maps, names for them, *, +, -, ., ^-1, dom, ran, wrap, unwrap, application, card and sum");
  }
}
