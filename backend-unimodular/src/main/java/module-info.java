import dev.ehrhart.backend.unimodular.UnimodularBackend;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.PolytopeCounter;
import org.jspecify.annotations.NullMarked;

/** The default backend. It exports nothing, and is used through its name {@code unimodular}. */
@NullMarked
module dev.ehrhart.backend.unimodular {
  requires static org.jspecify;
  requires dev.ehrhart.api;
  requires dev.ehrhart.algebra;

  provides DeterminedSetCounter with
      UnimodularBackend;
  provides PolytopeCounter with
      UnimodularBackend;
  provides dev.ehrhart.spi.ConeCounter with
      UnimodularBackend;
}
