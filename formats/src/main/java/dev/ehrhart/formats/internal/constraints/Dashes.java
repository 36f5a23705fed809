package dev.ehrhart.formats.internal.constraints;

import dev.ehrhart.algebra.programs.LinearSystem;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Rows;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Decides whether the dashes before several lines in a row are minus signs or the bullets of a
 * list. The reading that gives a bounded set is meant.
 */
final class Dashes {
  private Dashes() {}

  /** Returns the lines, without the dashes if they are bullets. */
  static List<Line> decided(
      List<Line> lines, Source source, BiFunction<List<Line>, Source, PolyhedralSet> reader) {
    List<Line> listed = new ArrayList<>(lines);
    List<Line> dashed = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (isDashed(lines, i) && (isDashed(lines, i - 1) || isDashed(lines, i + 1))) {
        dashed.add(lines.get(i));
        listed.set(i, new Line(lines.get(i).number(), lines.get(i).text().substring(1).strip()));
      }
    }
    if (dashed.isEmpty()) {
      return lines;
    }
    Line first = dashed.get(0);
    boolean signs = mayBeMeant(lines, source, reader);
    boolean bullets = mayBeMeant(listed, source, reader);
    if (bullets && !signs) {
      source.note(
          "line "
              + first.number()
              + ": the dashes are taken as the bullets of a list, since they give no bounded set as signs");
      return listed;
    }
    if (bullets && dashed.size() == lines.size()) {
      throw first.error(
          "ambiguous: the dashes may be signs or the bullets of a list; remove the bullets, or the space after each sign");
    }
    if (bullets) {
      source.note(
          "line "
              + first.number()
              + ": the dashes are taken as signs; remove them if they are the bullets of a list");
    }
    return lines;
  }

  private static boolean isDashed(List<Line> lines, int index) {
    if (index < 0 || index >= lines.size()) {
      return false;
    }
    String text = lines.get(index).text();
    return text.startsWith("- ") || text.startsWith("-\t");
  }

  /** Tells whether lines can be read, and are not plainly unbounded. */
  private static boolean mayBeMeant(
      List<Line> lines, Source source, BiFunction<List<Line>, Source, PolyhedralSet> reader) {
    Source trial = Source.inline("");
    trial.askForParameters(source.askedParameters());
    PolyhedralSet set;
    try {
      set = reader.apply(lines, trial);
    } catch (InvalidInputException unreadable) {
      return false;
    }
    List<Constraint> rows = new ArrayList<>();
    for (PolyhedralSet member :
        set.kind() == PolyhedralSet.Kind.ALL ? set.members() : List.of(set)) {
      if (member.kind() == PolyhedralSet.Kind.CLOSED) {
        rows.addAll(((Constraints) member.polyhedron()).constraints());
      } else if (member.kind() != PolyhedralSet.Kind.OUTSIDE) {
        return true;
      } else if (!member.excluded().isEquation()) {
        rows.add(Constraint.atLeast(member.excluded().normal(), member.excluded().bound()));
      }
    }
    return !isUnbounded(rows, set.ambientDimension(), source.askedParameters().size());
  }

  private static boolean isUnbounded(List<Constraint> rows, int dimension, int parameters) {
    if (LinearSystem.of(Constraints.of(dimension, rows)).isEmpty()) {
      return false;
    }
    List<Constraint> recession = new ArrayList<>();
    for (Constraint row : rows) {
      Point normal = Rows.slice(row.normal(), 0, dimension - parameters);
      recession.add(Rows.constraint(Rows.negate(normal), Rational.ZERO, row.isEquation()));
    }
    return LinearSystem.of(Constraints.of(dimension - parameters, recession))
        .unboundedDirection()
        .isPresent();
  }
}
