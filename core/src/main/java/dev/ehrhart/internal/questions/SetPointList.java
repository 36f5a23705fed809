package dev.ehrhart.internal.questions;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.util.List;
import java.util.stream.Stream;

/** The {@link PointList} of a set, which may be empty. */
public record SetPointList(SplitSet set, Rational t) implements Question<Stream<Point>> {
  @Override
  public String noun() {
    return "a list of the set's points";
  }

  @Override
  public List<?> details() {
    return List.of(t);
  }

  @Override
  public boolean isKept() {
    return false;
  }

  @Override
  public boolean isSaved() {
    return false;
  }

  @Override
  public boolean isUsedUp() {
    return true;
  }
}
