package dev.ehrhart.backend.unimodular.vertexcones.counts;

import dev.ehrhart.backend.unimodular.costs.CostModel;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Apex;
import dev.ehrhart.backend.unimodular.vertexcones.cones.Balance;
import dev.ehrhart.backend.unimodular.vertexcones.cones.ConeCharacters;
import dev.ehrhart.backend.unimodular.vertexcones.cones.SignedCone;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Adds each leaf of a vertex to the sums of every prime, in the way that its kind needs. */
final class LeafSums implements ObjLongConsumer<SignedCone> {
  private final Apex apex;
  private final Balance balance;
  private final LaurentSum[][] sums;
  private final int phases;
  private final double share;
  private final List<DualLeaves> duals;
  private final LeafPoints points;
  private @Nullable TracedLeaves traced;

  /**
   * Takes the balance that shapes the tree.
   *
   * @param share the part of the balance's sums that these are
   * @param duals one for each prime, if the primes have roots of unity
   */
  LeafSums(Apex apex, Balance balance, LaurentSum[][] sums, double share, List<DualLeaves> duals) {
    this.apex = apex;
    this.balance = balance;
    this.sums = sums;
    this.share = share;
    this.duals = duals;
    phases = (int) balance.phases;
    points = new LeafPoints(balance.n);
  }

  @Override
  public void accept(SignedCone cone, long place) {
    apex.face(cone);
    if (!cone.dual) {
      points.add(cone, apex, phases, sums, share * balance.leaf(cone));
    } else if (balance.isTraced(cone)) {
      CostModel.spend(share * balance.cone());
      traced =
          traced != null ? traced : new TracedLeaves(balance.n, sums[0][0].order, phases, sums);
      traced.add(cone, apex);
    } else {
      CostModel.spend(share * balance.leaf(cone));
      ConeCharacters characters = new ConeCharacters(cone, apex, phases);
      for (int p = 0; p < sums.length; p++) {
        duals.get(p).add(cone, characters, sums[p]);
      }
    }
  }
}
