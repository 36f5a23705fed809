import dev.ehrhart.internal.coefficients.BinomialBuilder;
import dev.ehrhart.internal.coefficients.SymmetricBuilder;
import dev.ehrhart.internal.triangulation.PlacingTriangulator;
import dev.ehrhart.internal.triangulation.PullingTriangulator;
import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Triangulator;
import org.jspecify.annotations.NullMarked;

/** The entry point {@link dev.ehrhart.Ehrhart}, and all that is not a backend. */
@NullMarked
module dev.ehrhart.core {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;
  requires static com.google.guice;
  requires dev.ehrhart.algebra;
  requires org.apfloat;

  exports dev.ehrhart;
  exports dev.ehrhart.check;
  exports dev.ehrhart.internal.check to
      dev.ehrhart.tck;

  uses CoefficientBuilder;
  uses DeterminedSetCounter;
  uses DirectCounter;
  uses PolytopeCounter;
  uses Triangulator;

  provides CoefficientBuilder with
      BinomialBuilder,
      SymmetricBuilder;
  provides Triangulator with
      PlacingTriangulator,
      PullingTriangulator;

  uses dev.ehrhart.spi.ConeCounter;
  uses dev.ehrhart.spi.FormatReader;
  uses dev.ehrhart.spi.SetCounter;
  uses dev.ehrhart.spi.VolumeCounter;

  provides dev.ehrhart.spi.VolumeCounter with
      dev.ehrhart.internal.triangulation.PlainVolumes;
}
