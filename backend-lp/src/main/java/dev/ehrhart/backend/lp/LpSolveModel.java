package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lpsolve.LpSolve;
import org.jspecify.annotations.Nullable;

/** One program in lp_solve's native memory. Its arrays count from 1. */
final class LpSolveModel implements Model {
  // No program here takes a millisecond, unless rounding makes lp_solve cycle.
  private static final long TIMEOUT_SECONDS = 1;

  private final Wrapper wrapper;
  private final Program program;
  // Each row is divided by its largest entry, so that numbers of any size fit a double.
  private final List<Rational> scales;
  private @Nullable Object handle;

  LpSolveModel(Wrapper wrapper, Program program) {
    this.wrapper = wrapper;
    this.program = program;
    scales = program.rows().stream().map(LpSolveModel::scale).toList();
  }

  @Override
  public Optional<Basis> propose(List<Rational> rightSide) {
    int rows = scales.size();
    if (rows == 0) {
      // Without constraints, the signs of the objective are the answer.
      return Optional.empty();
    }
    CostModel.spendOnProgram();
    Object model = handle != null ? handle : build();
    for (int i = 0; i < rows; i++) {
      wrapper.call(model, "setRh", i + 1, rightSide.get(i).divide(scales.get(i)).doubleValue());
    }
    if (!Objects.equals(wrapper.call(model, "solve"), LpSolve.OPTIMAL)) {
      wrapper.call(model, "defaultBasis");
      return Optional.empty();
    }
    // The basic variables come first. Slacks are numbered before columns, and a negative number
    // means the lower bound.
    int[] order = new int[1 + rows + program.variables()];
    wrapper.call(model, "getBasis", order, true);
    Basis basis = Basis.empty();
    for (int place = 1; place < order.length; place++) {
      int column = Math.abs(order[place]) - rows - 1;
      if (column >= 0 && place <= rows) {
        basis.basic().set(column);
      } else if (column >= 0 && order[place] > 0) {
        basis.atOne().set(column);
      }
    }
    return Optional.of(basis);
  }

  @Override
  public void close() {
    if (handle != null) {
      wrapper.call(handle, "deleteLp");
      handle = null;
    }
  }

  private Object build() {
    Object model = Objects.requireNonNull(wrapper.call(null, "makeLp", 0, program.variables()));
    handle = model;
    wrapper.call(model, "setVerbose", LpSolve.NEUTRAL);
    wrapper.call(model, "setScaling", LpSolve.SCALE_NONE);
    wrapper.call(model, "setTimeout", TIMEOUT_SECONDS);
    wrapper.call(model, "setObjFn", (Object) doubles(program.objective()));
    for (Point row : program.rows()) {
      wrapper.call(model, "addConstraint", doubles(row), LpSolve.EQ, 0.0);
    }
    for (int j = 1; j <= program.variables(); j++) {
      wrapper.call(model, "setUpbo", j, 1.0);
    }
    return model;
  }

  private static double[] doubles(Point row) {
    Rational scale = scale(row);
    double[] entries = new double[row.dimension() + 1];
    for (int j = 0; j < row.dimension(); j++) {
      entries[j + 1] = row.get(j).divide(scale).doubleValue();
    }
    return entries;
  }

  private static Rational scale(Point row) {
    return row.coordinates().stream()
        .filter(entry -> entry.signum() != 0)
        .map(Rational::abs)
        .max(Rational::compareTo)
        .orElse(Rational.ONE);
  }
}
