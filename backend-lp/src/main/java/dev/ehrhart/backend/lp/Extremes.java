package dev.ehrhart.backend.lp;

import dev.ehrhart.algebra.vectors.RationalMatrix;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where one linear form is least and greatest, over slices of the unit cube. */
final class Extremes implements AutoCloseable {
  private final Program lowest;
  private final Program highest;
  private final boolean varies;
  private final Model lowestModel;
  private final Model highestModel;

  /** The two exact optima. */
  record Ends(Point lowest, Point highest) {}

  Extremes(Program program, BasisProposer proposer) {
    List<Point> forms = new ArrayList<>(program.rows());
    forms.add(program.objective());
    varies = RationalMatrix.ofRows(forms, program.variables()).rank() == forms.size();
    lowest = program;
    highest = program.reversed();
    // A model for each direction, because each starts from its own last basis.
    lowestModel = proposer.model(lowest);
    highestModel = proposer.model(highest);
  }

  Point form() {
    return lowest.objective();
  }

  /** Tells whether the form is independent of the constraints, which otherwise fix its value. */
  boolean varies() {
    return varies;
  }

  /** Returns the optima on one slice, unless it is empty. */
  Optional<Ends> on(List<Rational> rightSide) {
    Optional<Point> low = solve(lowest, lowestModel, rightSide);
    Optional<Point> high =
        varies && low.isPresent() ? solve(highest, highestModel, rightSide) : low;
    return high.map(x -> new Ends(low.orElseThrow(), x));
  }

  @Override
  public void close() {
    lowestModel.close();
    highestModel.close();
  }

  private static Optional<Point> solve(Program program, Model model, List<Rational> rightSide) {

    Basis start = model.propose(rightSide).orElseGet(Basis::empty);
    return new DualSimplex(program, rightSide, start).solve();
  }
}
