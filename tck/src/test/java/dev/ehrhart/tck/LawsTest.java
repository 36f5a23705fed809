package dev.ehrhart.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Piece;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.Polynomial;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.internal.check.Evidence;
import dev.ehrhart.internal.check.Finding;
import dev.ehrhart.internal.check.Law;
import dev.ehrhart.internal.check.Tabulation;
import dev.ehrhart.tck.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each law holds for a true table, and notices the damage that it is about. */
class LawsTest {
  private static final Points TRIANGLE = Points.parse("-2 1/2; 1 -3/2; 1/2 1");
  private static final Points RAISED_SQUARE = Points.parse("0 0 1; 1 0 1; 0 1 1; 1 1 1");

  @Test
  void eachLawHoldsOrIsSilent() {
    assertThat(laws(Finding.Kind.SILENT, TRIANGLE, closed(TRIANGLE)))
        .containsExactly(Law.VANISHING);
    assertThat(laws(Finding.Kind.HOLDS, TRIANGLE, closed(TRIANGLE))).hasSize(7);
    assertThat(laws(Finding.Kind.SILENT, RAISED_SQUARE, closed(RAISED_SQUARE)))
        .containsExactly(Law.LEADING_TERM);
    assertThat(laws(Finding.Kind.HOLDS, RAISED_SQUARE, closed(RAISED_SQUARE))).hasSize(7);
  }

  @Test
  void noticesOnePointTooManyAtOneLevel() {
    Tabulation right = closed(TRIANGLE);
    StepFunction.Builder levels = StepFunction.builder().add(Interval.point(Rational.of(22, 7)));
    right.levels().steps().forEach(step -> levels.add(step.interval(), step.value()));
    Tabulation damaged =
        new Tabulation(Region.CLOSED, 2, right.period(), levels.build(), right.pieces());
    assertThat(laws(Finding.Kind.BROKEN, TRIANGLE, damaged))
        .containsExactly(Law.CORRESPONDENCE, Law.VOLUME_SUM);
  }

  @Test
  void noticesAWrongConstantTerm() {
    assertThat(laws(Finding.Kind.BROKEN, TRIANGLE, withOneAdded(TRIANGLE, 0)))
        .containsExactly(Law.PERIODICITY, Law.RECIPROCITY, Law.COEFFICIENT_RECIPROCITY);
  }

  @Test
  void noticesAWrongLeadingTerm() {
    assertThat(laws(Finding.Kind.BROKEN, TRIANGLE, withOneAdded(TRIANGLE, 2)))
        .contains(Law.LEADING_TERM, Law.DERIVATIVE);
  }

  @Test
  void noticesPointsBetweenTheLatticePlanes() {
    assertThat(laws(Finding.Kind.BROKEN, RAISED_SQUARE, withOneAdded(RAISED_SQUARE, 0)))
        .contains(Law.VANISHING);
  }

  @Test
  void theVolumeSumCanBeCheckedOnValuesAlone() {
    // The triangle's area by the shoelace formula.
    Map.of(TRIANGLE, Rational.of(13, 4), RAISED_SQUARE, Rational.ONE)
        .forEach(
            (points, volume) -> {
              EhrhartFunction function = Library.PIPELINE.of(points);
              assertThat(Law.checkVolumeSum(function, volume).kind()).isEqualTo(Finding.Kind.HOLDS);
              assertThat(Law.checkVolumeSum(function, volume.add(Rational.ONE)).kind())
                  .isEqualTo(Finding.Kind.BROKEN);
            });
  }

  @Test
  void skipsWhatTheEvidenceDoesNotReach() {
    Evidence thin =
        new Evidence(
            Reference.hull(TRIANGLE),
            Reference.volume(TRIANGLE),
            closed(TRIANGLE),
            Optional.empty(),
            1);
    assertThat(
            Stream.of(Law.values()).filter(law -> law.check(thin).kind() == Finding.Kind.SKIPPED))
        .containsExactly(
            Law.CORRESPONDENCE, Law.PERIODICITY, Law.RECIPROCITY, Law.COEFFICIENT_RECIPROCITY);
  }

  /** Adds 1 to c_k on the last piece. */
  private static Tabulation withOneAdded(Points points, int k) {
    Tabulation right = closed(points);
    List<Piece> pieces = new ArrayList<>(right.pieces());
    Piece last = pieces.remove(pieces.size() - 1);
    List<Polynomial> coefficients = new ArrayList<>(last.coefficients());
    coefficients.set(k, coefficients.get(k).add(Polynomial.of(Rational.ONE)));
    pieces.add(Piece.of(last.interval(), coefficients));
    return new Tabulation(Region.CLOSED, right.dimension(), right.period(), right.levels(), pieces);
  }

  private static Tabulation closed(Points points) {
    return Reference.table(points, Region.CLOSED);
  }

  private static List<Law> laws(Finding.Kind kind, Points points, Tabulation closed) {
    Evidence evidence =
        new Evidence(
            Reference.hull(points),
            Reference.volume(points),
            closed,
            Optional.of(Reference.table(points, Region.INTERIOR)),
            1e5);
    return Stream.of(Law.values()).filter(law -> law.check(evidence).kind() == kind).toList();
  }
}
