package dev.ehrhart.backend.unimodular.barvinok;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Tableau;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BarvinokConeTest {
  @Property(seed = "1", tries = 150)
  void theChildrenAddUpToTheConeAtEveryPoint(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(3);
    List<IntVector> rays = Boxes.basis(random, n, 2);
    // A generic point anywhere, so that any facets may be open.
    BarvinokCone cone = new BarvinokCone(-1, Tableau.inverse(rays), Boxes.basis(random, n, 2));
    IntVector vector = orientedVector(random, cone);
    List<BarvinokCone> children = cone.step(cone.inverse().dots(vector));

    for (BarvinokCone child : children) {
      List<IntVector> changed = new ArrayList<>(rays);
      changed.set(child.replaced(), vector);
      Tableau expected = Tableau.inverse(changed);
      assertThat(child.inverse().rows()).isEqualTo(expected.rows());
      assertThat(child.inverse().denominator().value()).isEqualTo(expected.denominator().value());
    }
    List<IntVector> box = Boxes.points(n, 3);
    assertThat(box.stream().map(x -> children.stream().mapToInt(c -> weight(c, x)).sum()).toList())
        .isEqualTo(box.stream().map(x -> weight(cone, x)).toList());
  }

  private static IntVector orientedVector(Random random, BarvinokCone cone) {
    IntVector vector = Boxes.basis(random, cone.inverse().rank(), 2).get(0);
    return cone.inverse().dots(vector).leadingSign() > 0 ? vector : vector.negate();
  }

  private static int weight(BarvinokCone cone, IntVector point) {
    return cone.sign() * Boxes.indicator(cone.inverse(), cone::isOpen, point);
  }
}
