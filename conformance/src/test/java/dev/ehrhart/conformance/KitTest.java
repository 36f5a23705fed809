package dev.ehrhart.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.Triangulator;
import dev.ehrhart.tck.CoefficientBuilderVerification;
import dev.ehrhart.tck.DeterminedSetCounterVerification;
import dev.ehrhart.tck.DirectCounterVerification;
import dev.ehrhart.tck.PolytopeCounterVerification;
import dev.ehrhart.tck.TriangulatorVerification;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Every shipped provider passes the compatibility kit. */
class KitTest {
  @Test
  void noProviderIsLeftOut() {
    assertThat(Shipped.names(CoefficientBuilder.class)).containsExactly("binomial", "symmetric");
    assertThat(Shipped.names(DeterminedSetCounter.class))
        .containsExactly("bruteforce", "lp", "unimodular");
    assertThat(Shipped.names(DirectCounter.class)).containsExactly("search");
    assertThat(Shipped.names(PolytopeCounter.class)).containsExactly("unimodular");
    assertThat(Shipped.names(Triangulator.class)).containsExactly("placing", "pulling");
  }

  @Nested
  class BruteForce extends DeterminedSetCounterVerification {
    @Override
    protected DeterminedSetCounter create() {
      return Shipped.named(DeterminedSetCounter.class, "bruteforce");
    }
  }

  @Nested
  class Lp extends DeterminedSetCounterVerification {
    @Override
    protected DeterminedSetCounter create() {
      return Shipped.named(DeterminedSetCounter.class, "lp");
    }
  }

  @Nested
  class UnimodularSimplices extends DeterminedSetCounterVerification {
    @Override
    protected DeterminedSetCounter create() {
      return Shipped.named(DeterminedSetCounter.class, "unimodular");
    }
  }

  @Nested
  class UnimodularPolytopes extends PolytopeCounterVerification {
    @Override
    protected PolytopeCounter create() {
      return Shipped.named(PolytopeCounter.class, "unimodular");
    }
  }

  @Nested
  class Search extends DirectCounterVerification {
    @Override
    protected DirectCounter create() {
      return Shipped.named(DirectCounter.class, "search");
    }
  }

  @Nested
  class Placing extends TriangulatorVerification {
    @Override
    protected Triangulator create() {
      return Shipped.named(Triangulator.class, "placing");
    }
  }

  @Nested
  class Pulling extends TriangulatorVerification {
    @Override
    protected Triangulator create() {
      return Shipped.named(Triangulator.class, "pulling");
    }
  }

  @Nested
  class Binomial extends CoefficientBuilderVerification {
    @Override
    protected CoefficientBuilder create() {
      return Shipped.named(CoefficientBuilder.class, "binomial");
    }
  }

  @Nested
  class Symmetric extends CoefficientBuilderVerification {
    @Override
    protected CoefficientBuilder create() {
      return Shipped.named(CoefficientBuilder.class, "symmetric");
    }
  }
}
