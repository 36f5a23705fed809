package dev.ehrhart.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.spi.CoefficientBuilder;
import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.spi.DirectCounter;
import dev.ehrhart.spi.PolytopeCounter;
import dev.ehrhart.spi.SetCounter;
import dev.ehrhart.spi.Triangulator;
import dev.ehrhart.spi.VolumeCounter;
import dev.ehrhart.tck.CoefficientBuilderVerification;
import dev.ehrhart.tck.ConeCounterVerification;
import dev.ehrhart.tck.DeterminedSetCounterVerification;
import dev.ehrhart.tck.DirectCounterVerification;
import dev.ehrhart.tck.PolytopeCounterVerification;
import dev.ehrhart.tck.SetCounterVerification;
import dev.ehrhart.tck.TriangulatorVerification;
import dev.ehrhart.tck.VolumeCounterVerification;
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
    assertThat(Shipped.names(SetCounter.class)).containsExactly("search");
    assertThat(Shipped.names(ConeCounter.class)).containsExactly("unimodular");
    assertThat(Shipped.names(VolumeCounter.class)).containsExactly("plain", "volume");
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

  @Nested
  class SearchSets extends SetCounterVerification {
    @Override
    protected SetCounter create() {
      return Shipped.named(SetCounter.class, "search");
    }
  }

  @Nested
  class UnimodularCones extends ConeCounterVerification {
    @Override
    protected ConeCounter create() {
      return Shipped.named(ConeCounter.class, "unimodular");
    }
  }

  @Nested
  class PlainVolumes extends VolumeCounterVerification {
    @Override
    protected VolumeCounter create() {
      return Shipped.named(VolumeCounter.class, "plain");
    }
  }

  @Nested
  class Volumes extends VolumeCounterVerification {
    @Override
    protected VolumeCounter create() {
      return Shipped.named(VolumeCounter.class, "volume");
    }
  }
}
