package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.NumberWords;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads conditions as people write them: {@code 0 < x <= 1, |y| <= x; y = 0 or 2x + 3y != 1}. */
public final class ConstraintReader {
  private ConstraintReader() {}

  public static PolyhedralSet read(List<Line> lines, Source source) {
    List<Line> content = Statements.content(lines);
    Connectives connectives = new Connectives(content);
    ExpressionParser expressions = new ExpressionParser(connectives);
    ClauseParser parser = new ClauseParser(connectives, expressions);
    List<Clause> clauses = new ArrayList<>();
    for (Line statement : Statements.join(content, connectives)) {
      clauses.add(parser.parse(statement));
    }
    List<String> names = new ArrayList<>(expressions.variables());
    if (names.isEmpty()) {
      throw new InvalidInputException("there is no constraint with a variable");
    }
    InputLimits.checkEntries(parser.rows() * names.size());
    names.sort(ConstraintReader::compareNames);
    ClauseSet converter = new ClauseSet(names);
    PolyhedralSet set = converter.convert(Clause.allOf(clauses)).withVariables(names);

    source.fact("variables " + Symbols.listed(names));
    List<String> products = new ArrayList<>();
    for (String name : names) {
      if (expressions.looksLikeProduct(name)) {
        products.add(name);
      }
    }
    note("read as one variable, not as a product, which would not be linear: ", products, source);
    // Those may have been meant as parameters.
    note("every name is a variable, and a bound is missing for ", converter.unopposed(), source);
    if (names.contains("or")) {
      source.note("'or' is read as a variable, since it stands where only a variable can");
    }
    return set;
  }

  private static void note(String remark, List<String> names, Source source) {
    if (!names.isEmpty()) {
      source.note(remark + Symbols.listed(names));
    }
  }

  /** Orders alphabetically, but with x2 before x10. */
  private static int compareNames(String a, String b) {
    int order = stem(a).compareTo(stem(b));
    order = order != 0 ? order : Integer.compare(a.length(), b.length());
    return order != 0 ? order : a.compareTo(b);
  }

  private static String stem(String name) {
    int end = name.length();
    while (NumberWords.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }
}
