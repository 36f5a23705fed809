package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.Line;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code x, y ∈ ℤ}, which says nothing new, and {@code x, y ∈ ℕ0}, which gives signs. */
final class Domain {
  private static final String INTEGERS = " Z ZZ integer integers Integers ";
  private static final String NONNEGATIVE = " N0 Z>=0 NonNegativeIntegers ";

  private Domain() {}

  static boolean isNext(Cursor in) {
    return in.peek() == '∈'
        || (in.peek() == 'i' && Titles.isIn(" in integer integers ", in.copy().word(",;)")));
  }

  /** Takes the forms before the sign, and returns what the domain says of them. */
  static Clause read(Cursor in, List<LinearForm> variables) {
    if (!in.accept("∈") && in.copy().word("").equals("in")) {
      in.expect("in");
    }
    StringBuilder written = new StringBuilder(in.word(",;)&"));
    while (written.indexOf("{") > written.indexOf("}") && in.peek() != Cursor.END) {
      written.append(in.word(";)&"));
    }
    String domain = written.toString().replaceAll("[_{}]", "").replace('ℤ', 'Z').replace('ℕ', 'N');
    boolean signed = Titles.isIn(NONNEGATIVE, domain);
    if (!signed && !Titles.isIn(INTEGERS, domain)) {
      throw in.error(
          "the domain "
              + Line.quote(written.toString())
              + " is not read: every variable is an integer, so write its bounds, such as x >= 0 or x >= 1");
    }
    List<Clause> signs = new ArrayList<>();
    for (LinearForm form : variables) {
      if (form.constant().signum() != 0
          || !List.copyOf(form.coefficients().values()).equals(List.of(Rational.ONE))) {
        throw in.error("only a variable can be given a domain; for x/2 in Z write x = 2k");
      }
      if (signed) {
        signs.add(new Clause.Comparison(form, Relation.AT_LEAST, in.line()));
      }
    }
    return Clause.allOf(signs);
  }
}
