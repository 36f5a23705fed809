package dev.ehrhart.tck;

import dev.ehrhart.api.Point;
import dev.ehrhart.spi.Model;
import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.PointIndex;
import dev.ehrhart.spi.SetCounter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The tests of a {@link SetCounter}, on fixed and random models. Supply {@link #create}. */
public abstract class SetCounterVerification extends PlanVerification<SetCounter> {
  private static final BigInteger FAR = BigInteger.TEN.pow(20);

  /** Makes the tests. */
  protected SetCounterVerification() {
    super(SetCounter.class);
  }

  @Override
  final List<Trial<?>> trials() {
    return trials(Models.small(seed(), randomCases()));
  }

  /** Small models are moved far away, and a cube has more points than a long holds. */
  @Override
  final List<Trial<?>> hugeTrials() {
    List<Trial<?>> trials =
        trials(Models.small(seed(), 0).stream().map(model -> Models.moved(model, FAR)).toList());
    for (BigInteger side : List.of(BigInteger.ONE.shiftLeft(40), FAR)) {
      Model cube = Models.cube(2, side);
      trials.add(Trial.of("count(" + cube + ")", () -> provider().count(cube), () -> side.pow(2)));
    }
    return trials;
  }

  @Override
  final List<Plan<?>> plansOfSize(int dimension) {
    Model queens = Models.queens(2 * dimension);
    return Stream.<Plan<?>>concat(
            provider().count(queens).stream(), provider().index(queens, 1).stream())
        .toList();
  }

  private List<Trial<?>> trials(List<Model> models) {
    List<Trial<?>> trials = new ArrayList<>();
    for (Model model : models) {
      Supplier<List<Point>> points = () -> Models.points(model);
      trials.add(
          Trial.of(
              "count(" + model + ")",
              () -> provider().count(model),
              () -> BigInteger.valueOf(points.get().size())));
      trials.add(
          new Trial<>(
              "points(" + model + ")", () -> provider().points(model), Stream::toList, points));
      trials.add(
          new Trial<>(
              "index(" + model + ", 1), sorted,",
              () -> provider().index(model, 1),
              SetCounterVerification::sorted,
              points));
    }
    return trials;
  }

  private static List<Point> sorted(PointIndex index) {
    return LongStream.range(0, index.size().longValueExact())
        .mapToObj(number -> index.get(BigInteger.valueOf(number)))
        .sorted()
        .toList();
  }
}
