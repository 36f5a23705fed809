package dev.ehrhart.backend.unimodular.vertexcones.cones;

import dev.ehrhart.backend.unimodular.costs.CostModel;
import java.io.Serializable;

/**
 * How the cones of each vertex are dealt out to units. Unit number v·parts + p is part p of vertex
 * v, and the cones that are dealt lie {@code depth} splits below the triangulation.
 */
public final class ConeSplit implements Serializable {
  /** The name of the method, which all of its plans give. */
  public static final String METHOD = "vertex-cones";

  private static final long serialVersionUID = 1L;
  // Beyond this many, a unit may grow to a second.
  private static final double ENOUGH_UNITS = 200;
  // The share of the work that the parts of a vertex may repeat.
  private static final double TOLERATED_REPETITION = 0.05;
  // Cones differ in size, so each part gets this many to even that out.
  private static final int CONES_PER_PART = 16;

  public final int parts;
  public final int depth;

  /** Whether a count may end its tree at traces. Older checkpoints hold trees without them. */
  public final boolean traces;

  public ConeSplit(int parts, int depth) {
    this(parts, depth, false);
  }

  private ConeSplit(int parts, int depth, boolean traces) {
    this.traces = traces;
    this.parts = parts;
    this.depth = depth;
  }

  /** Chooses a deal for surveyed cones, given the further seconds that each part repeats. */
  public static ConeSplit of(Corners corners, Survey sizes, double repeated) {
    int vertices = sizes.vertices;
    double units = Math.min(sizes.seconds / CostModel.PART, Math.max(ENOUGH_UNITS, sizes.seconds));
    double affordable = TOLERATED_REPETITION * sizes.seconds / (sizes.overhead + repeated);
    // Each part repeats the splits above the cones that are dealt out.
    double bySplits =
        Math.sqrt(
            TOLERATED_REPETITION
                * sizes.seconds
                / vertices
                / (CONES_PER_PART * CostModel.shortVector(corners.dimension())));
    int parts = (int) Math.max(1, Math.min(units / vertices, Math.min(affordable, bySplits)));
    int depth = 0;
    for (double cones = sizes.simplices / vertices;
        parts > 1 && cones < (double) CONES_PER_PART * parts;
        depth++) {
      cones *= Math.max(2, corners.dimension());
    }
    return new ConeSplit(parts, depth);
  }

  public static ConeSplit parse(String split) {
    String[] numbers = split.split(" ", -1);
    return new ConeSplit(
        Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), numbers.length > 2);
  }

  public ConeSplit withTraces() {
    return new ConeSplit(parts, depth, true);
  }

  public int vertex(long unit) {
    return (int) (unit / parts);
  }

  public int part(long unit) {
    return (int) (unit % parts);
  }

  @Override
  public String toString() {
    return parts + " " + depth + (traces ? " traces" : "");
  }
}
