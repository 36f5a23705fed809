package dev.ehrhart.internal.wiring;

import static dev.ehrhart.internal.wiring.Look.BOUNDS;
import static dev.ehrhart.internal.wiring.Look.DIMENSION;
import static dev.ehrhart.internal.wiring.Look.EXPANSION;
import static dev.ehrhart.internal.wiring.Look.GLANCE;
import static dev.ehrhart.internal.wiring.Look.HULL;
import static dev.ehrhart.internal.wiring.Look.LONG_SHOT;
import static dev.ehrhart.internal.wiring.Look.PIECES;
import static dev.ehrhart.internal.wiring.Look.PROGRAMS;
import static dev.ehrhart.internal.wiring.Look.ROWS;
import static dev.ehrhart.internal.wiring.Look.SAMPLES;
import static dev.ehrhart.internal.wiring.Look.SEARCH;

import dev.ehrhart.internal.function.CoefficientTable;
import dev.ehrhart.internal.function.CoefficientTables;
import dev.ehrhart.internal.planner.Catalogue;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.providers.Choices;
import dev.ehrhart.internal.questions.ChamberList;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.questions.ClosedForm;
import dev.ehrhart.internal.questions.CoefficientFormula;
import dev.ehrhart.internal.questions.CoefficientValues;
import dev.ehrhart.internal.questions.DeterminedPoints;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.DirectCounts;
import dev.ehrhart.internal.questions.EhrhartSeries;
import dev.ehrhart.internal.questions.EquationList;
import dev.ehrhart.internal.questions.FacetList;
import dev.ehrhart.internal.questions.Fact;
import dev.ehrhart.internal.questions.FullClosedForm;
import dev.ehrhart.internal.questions.FullDimensionalValues;
import dev.ehrhart.internal.questions.FullLevels;
import dev.ehrhart.internal.questions.FullVolume;
import dev.ehrhart.internal.questions.FunctionValues;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.Integral;
import dev.ehrhart.internal.questions.Levels;
import dev.ehrhart.internal.questions.Numbering;
import dev.ehrhart.internal.questions.OrbitTotal;
import dev.ehrhart.internal.questions.PointList;
import dev.ehrhart.internal.questions.ProductFormula;
import dev.ehrhart.internal.questions.SetCoefficientFormula;
import dev.ehrhart.internal.questions.SetCoefficientValues;
import dev.ehrhart.internal.questions.SetCount;
import dev.ehrhart.internal.questions.SetFormula;
import dev.ehrhart.internal.questions.SetIntegral;
import dev.ehrhart.internal.questions.SetPointList;
import dev.ehrhart.internal.questions.SetSampler;
import dev.ehrhart.internal.questions.SetSeries;
import dev.ehrhart.internal.questions.SetSums;
import dev.ehrhart.internal.questions.ShiftedFormula;
import dev.ehrhart.internal.questions.ShiftedSums;
import dev.ehrhart.internal.questions.SimplexSum;
import dev.ehrhart.internal.questions.SmallDilationValues;
import dev.ehrhart.internal.questions.SomeMaxima;
import dev.ehrhart.internal.questions.SumFormula;
import dev.ehrhart.internal.questions.Sums;
import dev.ehrhart.internal.questions.VertexCensus;
import dev.ehrhart.internal.questions.VertexList;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.questions.VolumeChambers;
import dev.ehrhart.internal.reductions.coefficients.CoefficientFromFaces;
import dev.ehrhart.internal.reductions.coefficients.CoefficientFromFormula;
import dev.ehrhart.internal.reductions.coefficients.CoefficientFromValues;
import dev.ehrhart.internal.reductions.coefficients.CoefficientOfProduct;
import dev.ehrhart.internal.reductions.coefficients.HiddenProduct;
import dev.ehrhart.internal.reductions.coefficients.LeadingCoefficient;
import dev.ehrhart.internal.reductions.counts.CountsByFacets;
import dev.ehrhart.internal.reductions.counts.DirectBackend;
import dev.ehrhart.internal.reductions.counts.EmptyPolytope;
import dev.ehrhart.internal.reductions.counts.FullDimension;
import dev.ehrhart.internal.reductions.counts.LevelsFromValues;
import dev.ehrhart.internal.reductions.counts.LongPeriod;
import dev.ehrhart.internal.reductions.counts.Presolve;
import dev.ehrhart.internal.reductions.counts.Products;
import dev.ehrhart.internal.reductions.counts.Reciprocity;
import dev.ehrhart.internal.reductions.counts.SeriesFromPeriod;
import dev.ehrhart.internal.reductions.counts.SeriesFromRows;
import dev.ehrhart.internal.reductions.counts.SeriesFromValues;
import dev.ehrhart.internal.reductions.counts.SeriesFromWindow;
import dev.ehrhart.internal.reductions.counts.SimplexByFacets;
import dev.ehrhart.internal.reductions.counts.SimplexPipeline;
import dev.ehrhart.internal.reductions.counts.SmallDilations;
import dev.ehrhart.internal.reductions.counts.ValuesFromCounts;
import dev.ehrhart.internal.reductions.counts.ValuesFromLevels;
import dev.ehrhart.internal.reductions.counts.ValuesFromWindow;
import dev.ehrhart.internal.reductions.counts.WholeCounter;
import dev.ehrhart.internal.reductions.generating.Brion;
import dev.ehrhart.internal.reductions.generating.Generating;
import dev.ehrhart.internal.reductions.generating.PlainList;
import dev.ehrhart.internal.reductions.generating.SignedParts;
import dev.ehrhart.internal.reductions.parameters.ApexTerms;
import dev.ehrhart.internal.reductions.parameters.Chambers;
import dev.ehrhart.internal.reductions.parameters.MovingCones;
import dev.ehrhart.internal.reductions.parameters.ShortChambers;
import dev.ehrhart.internal.reductions.parameters.ShortFormulas;
import dev.ehrhart.internal.reductions.parameters.TranslateFormula;
import dev.ehrhart.internal.reductions.points.Bisection;
import dev.ehrhart.internal.reductions.points.DirectPoints;
import dev.ehrhart.internal.reductions.points.Draws;
import dev.ehrhart.internal.reductions.points.PointsByFacets;
import dev.ehrhart.internal.reductions.points.ProductPoints;
import dev.ehrhart.internal.reductions.sampling.Rejection;
import dev.ehrhart.internal.reductions.sets.Components;
import dev.ehrhart.internal.reductions.sets.Covers;
import dev.ehrhart.internal.reductions.sets.InclusionExclusion;
import dev.ehrhart.internal.reductions.sets.PartProducts;
import dev.ehrhart.internal.reductions.sets.Projections;
import dev.ehrhart.internal.reductions.sets.Rounding;
import dev.ehrhart.internal.reductions.sets.SeriesOfSet;
import dev.ehrhart.internal.reductions.sets.SetCounters;
import dev.ehrhart.internal.reductions.sets.Unfolding;
import dev.ehrhart.internal.reductions.sets.WeightsAsCounts;
import dev.ehrhart.internal.reductions.shape.ChangesFromRows;
import dev.ehrhart.internal.reductions.shape.DimensionFromBounds;
import dev.ehrhart.internal.reductions.shape.GridFromRows;
import dev.ehrhart.internal.reductions.shape.Hull;
import dev.ehrhart.internal.reductions.shape.WithoutVertices;
import dev.ehrhart.internal.reductions.symmetry.SortedPoints;
import dev.ehrhart.internal.reductions.symmetry.SymmetricFan;
import dev.ehrhart.internal.reductions.translates.ShiftedCones;
import dev.ehrhart.internal.reductions.translates.ShiftedCounts;
import dev.ehrhart.internal.reductions.translates.Translates;
import dev.ehrhart.internal.reductions.volumes.FreeSum;
import dev.ehrhart.internal.reductions.volumes.Fubini;
import dev.ehrhart.internal.reductions.volumes.Integrals;
import dev.ehrhart.internal.reductions.volumes.LinearProduct;
import dev.ehrhart.internal.reductions.volumes.VolumeCounters;
import dev.ehrhart.internal.reductions.volumes.VolumeFromValues;
import dev.ehrhart.internal.reductions.weights.ConeSums;
import dev.ehrhart.internal.reductions.weights.FlatSums;
import dev.ehrhart.internal.reductions.weights.FullSumFormula;
import dev.ehrhart.internal.reductions.weights.FullSums;
import dev.ehrhart.internal.reductions.weights.Lifting;
import dev.ehrhart.internal.reductions.weights.MergedColumns;
import dev.ehrhart.internal.reductions.weights.PlainSums;
import dev.ehrhart.internal.reductions.weights.ProductSums;
import dev.ehrhart.spi.Provider;
import dev.ehrhart.spi.SetCounter;
import dev.ehrhart.spi.VolumeCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reductions for each kind of question, each with what a {@link Look} at it costs. Their order
 * means nothing. The classes of a row are loaded when its question is first asked.
 */
public final class Reductions implements Catalogue {
  private final Choices choices;

  public Reductions(Choices choices) {
    this.choices = choices;
  }

  /** The compiler checks that each reduction takes this kind of question. */
  private static final class Row<Q extends Question<?>> {
    private final Q question;
    private final List<Candidate<?>> candidates = new ArrayList<>();

    Row(Q question) {
      this.question = question;
    }

    Row<Q> add(double look, Reduction<Q> reduction) {
      candidates.add(new Candidate<>(question, look, reduction));
      return this;
    }
  }

  @Override
  public List<Candidate<?>> of(Question<?> question) {
    Row<?> row = question instanceof Fact ? shape(question) : counts(question);
    row = row != null ? row : volumes(question);
    row = row != null ? row : points(question);
    row = row != null ? row : sums(question);
    row = row != null ? row : sets(question);
    row = row != null ? row : translates(question);
    return Objects.requireNonNull(row, question.noun()).candidates;
  }

  /** What a polytope looks like. */
  private static @Nullable Row<?> shape(Question<?> question) {
    if (question instanceof Dimension asked) {
      return new Row<>(asked)
          .add(ROWS, Products::dimension)
          .add(BOUNDS, DimensionFromBounds::offer)
          .add(HULL, Hull::dimension)
          .add(PROGRAMS, WithoutVertices::dimension)
          .add(SEARCH, MergedColumns::dimension);
    } else if (question instanceof VertexCensus asked) {
      return new Row<>(asked)
          .add(ROWS, Products::census)
          .add(DIMENSION, EmptyPolytope::census)
          .add(HULL, Hull::census)
          .add(SEARCH, MergedColumns::census);
    } else if (question instanceof Grid asked) {
      return new Row<>(asked)
          .add(ROWS, Products::grid)
          .add(HULL, Hull::grid)
          .add(PROGRAMS, GridFromRows::offer)
          .add(SEARCH, WithoutVertices::grid);
    } else if (question instanceof Changes asked) {
      return new Row<>(asked)
          .add(ROWS, Products::changes)
          .add(DIMENSION, EmptyPolytope::changes)
          .add(HULL, Hull::changes)
          .add(PROGRAMS, ChangesFromRows::offer);
    } else if (question instanceof VertexList asked) {
      return new Row<>(asked)
          .add(ROWS, Products::vertices)
          .add(DIMENSION, EmptyPolytope::vertices)
          .add(HULL, Hull::vertices);
    } else if (question instanceof FacetList asked) {
      return new Row<>(asked).add(HULL, Hull::facets).add(PROGRAMS, WithoutVertices::facets);
    } else if (question instanceof EquationList asked) {
      return new Row<>(asked).add(HULL, Hull::equations).add(PROGRAMS, WithoutVertices::equations);
    } else if (question instanceof SomeMaxima asked) {
      return new Row<>(asked).add(PROGRAMS, LongPeriod::maxima);
    }
    return null;
  }

  /** The counts of a polytope, its series and its table. */
  private static @Nullable Row<?> counts(Question<?> question) {
    if (question instanceof FunctionValues asked) {
      return new Row<>(asked)
          .add(GLANCE, ValuesFromLevels::offer)
          .add(ROWS, Products::values)
          .add(BOUNDS, Presolve::offer)
          .add(BOUNDS, SimplexByFacets::offer)
          .add(DIMENSION, EmptyPolytope::values)
          .add(DIMENSION, Reciprocity::values)
          .add(HULL, FullDimension::values)
          .add(Look.atCounts(asked), ValuesFromCounts::offer)
          .add(SEARCH, ValuesFromWindow::offer)
          .add(SEARCH, MergedColumns::values)
          .add(LONG_SHOT, SimplexPipeline::values);
    } else if (question instanceof FullDimensionalValues asked) {
      return new Row<>(asked).add(GLANCE, SmallDilations::offer).add(HULL, SymmetricFan::offer);
    } else if (question instanceof SmallDilationValues asked) {
      return new Row<>(asked).add(GLANCE, WholeCounter::values);
    } else if (question instanceof EhrhartSeries asked) {
      return new Row<>(asked)
          .add(ROWS, SeriesFromRows::offer)
          .add(DIMENSION, EmptyPolytope::series)
          .add(HULL, SeriesFromValues::offer)
          .add(SEARCH, SeriesFromPeriod::offer)
          .add(SEARCH, SeriesFromWindow::offer)
          .add(SEARCH, LongPeriod::series);
    } else if (question instanceof Levels asked) {
      return new Row<>(asked)
          .add(DIMENSION, EmptyPolytope::levels)
          .add(DIMENSION, Reciprocity::levels)
          .add(PIECES, LevelsFromValues::offer)
          .add(HULL, FullDimension::levels)
          .add(LONG_SHOT, SimplexPipeline::levels);
    } else if (question instanceof FullLevels asked) {
      return new Row<>(asked).add(GLANCE, WholeCounter::levels);
    } else if (question instanceof DirectCounts asked) {
      return new Row<>(asked)
          .add(Look.atOrbits(asked.set()), SortedPoints::offer)
          .add(GLANCE, DirectBackend::offer)
          .add(SEARCH, CountsByFacets::offer)
          .add(SEARCH, SetCounters::polytope);
    } else if (question instanceof ClosedForm asked) {
      return new Row<>(asked)
          .add(DIMENSION, EmptyPolytope::formula)
          .add(DIMENSION, Reciprocity::formula)
          .add(HULL, FullDimension::formula)
          .add(SEARCH, MergedColumns::formula);
    } else if (question instanceof FullClosedForm asked) {
      return new Row<>(asked).add(GLANCE, WholeCounter::formula);
    } else if (question instanceof SimplexSum asked) {
      return new Row<>(asked).add(GLANCE, SimplexPipeline::sum);
    } else if (question instanceof DeterminedPoints asked) {
      return new Row<>(asked).add(GLANCE, SimplexPipeline::points);
    }
    return null;
  }

  /** Volumes and integrals. */
  private @Nullable Row<?> volumes(Question<?> question) {
    if (question instanceof Volume asked) {
      return new Row<>(asked)
          .add(GLANCE, VolumeFromValues::offer)
          .add(ROWS, Products::volume)
          .add(DIMENSION, EmptyPolytope::volume)
          .add(HULL, FullDimension::volume)
          .add(PROGRAMS, LinearProduct::offer)
          .add(look(SAMPLES, VolumeCounter.class), VolumeCounters::relative)
          .add(SEARCH, VolumeCounters::volumeByFacets);
    } else if (question instanceof FullVolume asked) {
      return new Row<>(asked)
          .add(BOUNDS, FreeSum::offer)
          .add(look(HULL, VolumeCounter.class), VolumeCounters::full);
    } else if (question instanceof Integral asked) {
      return new Row<>(asked)
          .add(GLANCE, Integrals::constant)
          .add(DIMENSION, VolumeCounters::integral)
          .add(EXPANSION, Fubini::offer)
          .add(SEARCH, VolumeCounters::integralByFacets)
          .add(LONG_SHOT, Integrals::fromSums);
    }
    return null;
  }

  /** Lists and numberings of the points. */
  private static @Nullable Row<?> points(Question<?> question) {
    if (question instanceof PointList asked) {
      return new Row<>(asked)
          .add(GLANCE, DirectPoints::list)
          .add(HULL, PointsByFacets::list)
          .add(SAMPLES, Bisection::list)
          .add(LONG_SHOT, SetCounters::polytopePoints);
    } else if (question instanceof OrbitTotal asked) {
      return new Row<>(asked).add(GLANCE, SortedPoints::total);
    } else if (question instanceof Numbering asked) {
      return new Row<>(asked)
          .add(GLANCE, ProductPoints::offer)
          .add(ROWS, DirectPoints::number)
          .add(HULL, PointsByFacets::number)
          .add(SAMPLES, Bisection::number);
    }
    return null;
  }

  /** Weighted sums, single coefficients and generating functions. */
  private static @Nullable Row<?> sums(Question<?> question) {
    if (question instanceof Sums asked) {
      return new Row<>(asked)
          .add(DIMENSION, PlainSums::sums)
          .add(PIECES, ProductSums::offer)
          .add(HULL, FlatSums::sums)
          .add(SEARCH, Lifting::sums);
    } else if (question instanceof FullSums asked) {
      return new Row<>(asked).add(GLANCE, ConeSums::sums);
    } else if (question instanceof SumFormula asked) {
      return new Row<>(asked)
          .add(DIMENSION, PlainSums::formula)
          .add(HULL, FlatSums::formula)
          .add(SEARCH, Lifting::formula);
    } else if (question instanceof FullSumFormula asked) {
      return new Row<>(asked).add(GLANCE, ConeSums::formula);
    } else if (question instanceof CoefficientValues asked) {
      return new Row<>(asked)
          .add(ROWS, HiddenProduct::offer)
          .add(BOUNDS, CoefficientOfProduct::offer)
          .add(DIMENSION, LeadingCoefficient::offer)
          .add(HULL, CoefficientFromFaces::offer)
          .add(PROGRAMS, CoefficientFromValues::offer)
          .add(SAMPLES, CoefficientFromFormula::offer);
    } else if (question instanceof CoefficientFormula asked) {
      return new Row<>(asked)
          .add(ROWS, HiddenProduct::offer)
          .add(BOUNDS, CoefficientOfProduct::offer)
          .add(DIMENSION, LeadingCoefficient::offer)
          .add(HULL, CoefficientFromFaces::offer)
          .add(SAMPLES, CoefficientFromFormula::offer);
    } else if (question instanceof CoefficientTable asked) {
      return new Row<>(asked)
          .add(PIECES, CoefficientTables::fromTable)
          .add(EXPANSION, CoefficientTables::fromFormula);
    } else if (question instanceof Generating.OverPolytope asked) {
      return new Row<>(asked).add(HULL, Brion::polytope).add(SAMPLES, PlainList::offer);
    } else if (question instanceof Generating.OverCones asked) {
      return new Row<>(asked).add(GLANCE, Brion::cones);
    }
    return null;
  }

  /** Sets with strict rows or alternatives, and families of them. */
  private @Nullable Row<?> sets(Question<?> question) {
    if (question instanceof SetSums asked) {
      return new Row<>(asked)
          .add(GLANCE, Unfolding::sums)
          .add(SAMPLES, Projections::sums)
          .add(BOUNDS, Rounding::offer)
          .add(PIECES, PartProducts::offer)
          .add(PIECES, InclusionExclusion::sums)
          .add(Look.atModel(asked.set()), WeightsAsCounts::offer)
          .add(look(Look.atModel(asked.set()), SetCounter.class), SetCounters::sums);
    } else if (question instanceof SetCount asked) {
      return new Row<>(asked).add(GLANCE, SetCounters::count).add(ROWS, Components::offer);
    } else if (question instanceof SetSeries asked) {
      return new Row<>(asked)
          .add(PIECES, SeriesOfSet::byVertices)
          .add(SEARCH, SeriesOfSet::byPeriod);
    } else if (question instanceof SetFormula asked) {
      return new Row<>(asked).add(PIECES, InclusionExclusion::formula);
    } else if (question instanceof SetIntegral asked) {
      return new Row<>(asked).add(PIECES, InclusionExclusion::integral);
    } else if (question instanceof SetCoefficientValues asked) {
      return new Row<>(asked).add(PIECES, InclusionExclusion::coefficientValues);
    } else if (question instanceof SetCoefficientFormula asked) {
      return new Row<>(asked).add(PIECES, InclusionExclusion::coefficientFormula);
    } else if (question instanceof SetPointList asked) {
      return new Row<>(asked)
          .add(GLANCE, Unfolding::points)
          .add(SAMPLES, Projections::points)
          .add(PIECES, Covers::list)
          .add(look(Look.atModel(asked.set()), SetCounter.class), SetCounters::points);
    } else if (question instanceof SetSampler asked) {
      return new Row<>(asked)
          .add(GLANCE, Unfolding::sampler)
          .add(SAMPLES, Projections::sampler)
          .add(GLANCE, Draws::byNumber)
          .add(BOUNDS, Rejection::offer)
          .add(PIECES, Covers::sampler)
          .add(look(Look.atModel(asked.set()), SetCounter.class), SetCounters::sampler);
    } else if (question instanceof Generating.OverSet asked) {
      return new Row<>(asked).add(PIECES, SignedParts::offer);
    } else if (question instanceof ProductFormula asked) {
      return new Row<>(asked).add(GLANCE, ShortFormulas::ofProduct);
    } else if (question instanceof VolumeChambers asked) {
      return new Row<>(asked).add(ROWS, Chambers::volumes);
    } else if (question instanceof ChamberList asked) {
      return new Row<>(asked).add(ROWS, ShortChambers::offer);
    } else if (question instanceof ApexTerms asked) {
      return new Row<>(asked).add(GLANCE, MovingCones::offer);
    }
    return null;
  }

  /** The translates t·set + V. */
  private static @Nullable Row<?> translates(Question<?> question) {
    if (question instanceof ShiftedSums asked) {
      return new Row<>(asked)
          .add(GLANCE, Translates::byLatticeVector)
          .add(GLANCE, Translates::oneByOne)
          .add(DIMENSION, ShiftedCones::toFullDimension)
          .add(PIECES, InclusionExclusion::shiftedSums)
          .add(asked.weight().degree() > 0 ? PROGRAMS : LONG_SHOT, Translates::fromFormula)
          .add(SEARCH, Translates::toSmall);
    } else if (question instanceof ShiftedCounts asked) {
      return new Row<>(asked).add(GLANCE, ShiftedCones::counts);
    } else if (question instanceof ShiftedFormula asked) {
      return new Row<>(asked)
          .add(PIECES, InclusionExclusion::shiftedFormula)
          .add(PIECES, TranslateFormula::offer);
    }
    return null;
  }

  /** A plugin was installed to be asked, and the planner stops looking at its first quick route. */
  private double look(double usual, Class<? extends Provider> extensionPoint) {
    return choices.hasPlugin(extensionPoint) ? GLANCE : usual;
  }
}
