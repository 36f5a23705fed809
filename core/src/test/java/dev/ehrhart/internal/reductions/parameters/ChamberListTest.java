package dev.ehrhart.internal.reductions.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.internal.questions.ChamberList;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import dev.ehrhart.internal.wiring.Planners;
import dev.ehrhart.internal.work.Execution;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Chambers are a question like any other. */
class ChamberListTest {
  @Test
  void aSegmentWithTwoUpperEndsHasAChamberForEach() {
    // 0 ≤ x ≤ min(a, b)
    List<Constraint> rows =
        Stream.of("-1 0 0", "1 -1 0", "1 0 -1")
            .map(row -> Constraint.atMost(Point.parse(row), Rational.ZERO))
            .toList();
    SplitSet family = SplitSet.of(PolyhedralSet.of(Constraints.of(3, rows)));
    List<Chamber> chambers =
        Planners.whole(Execution.onThreads(1, null, null))
            .answer(new ChamberList(family, 2, Weight.ONE, false));
    assertThat(chambers).hasSize(2);
    for (String at : List.of("7/2 9", "9 7/2", "3 3")) {
      assertThat(
              chambers.stream()
                  .filter(chamber -> chamber.contains(Point.parse(at)))
                  .map(chamber -> chamber.at(Point.parse(at))))
          .containsExactly(Optional.of(Rational.of(4)));
    }
  }
}
