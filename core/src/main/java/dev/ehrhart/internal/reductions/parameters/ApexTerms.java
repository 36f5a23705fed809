package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.algebra.jobs.Identity;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Subject;
import dev.ehrhart.spi.ApexTerm;
import dev.ehrhart.spi.ConeCounter;
import java.util.List;

/**
 * The terms of some simplicial cones, wherever their apexes are. See {@link ConeCounter#apexTerms}.
 */
public record ApexTerms(Cones set, Weight weight, int width)
    implements Question<List<List<ApexTerm>>> {
  /** The inner normals of each cone. */
  static final class Cones implements Subject {
    final List<List<Point>> normals;

    Cones(List<List<Point>> normals) {
      this.normals = normals;
    }

    @Override
    public String identity() {
      return Identity.of(normals);
    }
  }

  @Override
  public String noun() {
    return "the closed forms of chambers";
  }

  @Override
  public List<?> details() {
    return List.of(weight, width);
  }

  @Override
  public boolean isKept() {
    return false;
  }
}
