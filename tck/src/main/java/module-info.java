import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Triangulator;
import org.jspecify.annotations.NullMarked;

/** The compatibility kit. */
@NullMarked
module dev.ehrhart.tck {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;
  requires transitive org.junit.jupiter.api;
  requires dev.ehrhart.core;
  requires java.management;

  exports dev.ehrhart.tck;

  // JUnit makes the extension that skips tests after a failure.
  opens dev.ehrhart.tck to
      org.junit.platform.commons;

  uses CoefficientBuilder;
  uses DeterminedSetCounter;
  uses DirectCounter;
  uses PolytopeCounter;
  uses Triangulator;
  uses dev.ehrhart.spi.ConeCounter;
  uses dev.ehrhart.spi.FormatReader;
  uses dev.ehrhart.spi.SetCounter;
  uses dev.ehrhart.spi.VolumeCounter;
}
