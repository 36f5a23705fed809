package dev.ehrhart.algebra.cones;

import dev.ehrhart.algebra.lattices.Lattice;
import dev.ehrhart.algebra.symmetry.Automorphism;
import dev.ehrhart.algebra.symmetry.SymmetryGroup;
import dev.ehrhart.algebra.vectors.IntVector;
import dev.ehrhart.algebra.vectors.Subspace;
import dev.ehrhart.algebra.vectors.Tableau;
import dev.ehrhart.spi.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks the edge graph of a pointed cone orbit by orbit (the adjacency decomposition of Christof
 * and Reinelt). Only one ray of each orbit has its neighbours worked out, by a {@link Conversion}
 * of one rank less. The other rays are its images. The graph is connected, so none is missed.
 */
final class OrbitWalk implements RaySearch {
  // Until a group is known, the walk gets this many steps for each step of a rival.
  private static final double SHARE_OF_THE_SEARCH = 1.0 / 32;
  // Then its share is a quarter of the group's order, up to this.
  private static final double MAX_SHARE = 16;
  private static final double FIRST_SEARCH_STEPS = 1e6;
  // Floating point proposes the first ray, and may fail.
  private static final int DRAWS = 8;

  private final List<IntVector> equations;
  private final FirstCone start;
  private double searchSteps = FIRST_SEARCH_STEPS;
  private @Nullable Setting setting;

  // Each ray is known by the forms that vanish on it.
  private final Map<BitSet, IntVector> rays = new HashMap<>();
  private final Deque<BitSet> withoutImages = new ArrayDeque<>();
  private final Deque<BitSet> leaders = new ArrayDeque<>();
  private final Deque<IntVector> edges = new ArrayDeque<>();
  private @Nullable Conversion tangent;
  private BitSet visited = new BitSet();
  private int orbits;

  /** The inequalities as distinct forms in a basis of the lattice where the equations hold. */
  private record Setting(List<IntVector> basis, List<IntVector> forms, SymmetryGroup group) {}

  /** Takes a cone without lines. */
  OrbitWalk(List<IntVector> equations, FirstCone start) {
    this.equations = equations;
    this.start = start;
  }

  @Override
  public @Nullable List<IntVector> advance() {
    if (setting == null) {
      setting = new Budget(searchSteps).attempt(this::findSetting).orElse(null);
      searchSteps *= 2;
    } else if (setting.group.isTrivial()) {
      throw new Rivals.Withdrawn();
    } else if (rays.isEmpty()) {
      add(firstRay(setting), setting.forms);
    } else if (!withoutImages.isEmpty()) {
      addImages(setting);
    } else if (!edges.isEmpty()) {
      add(neighbour(edges.element(), setting.forms), setting.forms);
      edges.remove();
    } else if (!leaders.isEmpty()) {
      findEdges(setting.forms);
    } else {
      return lifted(setting.basis);
    }
    return null;
  }

  @Override
  public double fraction() {
    return (orbits - leaders.size()) / (orbits + 1.0);
  }

  @Override
  public double share(double elapsed) {
    return setting == null
        ? SHARE_OF_THE_SEARCH
        : Math.min(MAX_SHARE, setting.group.order().doubleValue() / 4);
  }

  private Setting findSetting() {
    List<IntVector> basis = Lattice.kernel(equations, start.rays().get(0).length()).basis();
    IntVector[] columns = basis.toArray(new IntVector[0]);
    Set<IntVector> distinct = new LinkedHashSet<>();
    for (IntVector inequality : start.inequalities()) {
      Budget.spend((long) columns.length * inequality.length());
      distinct.add(inequality.dots(columns).primitive());
    }
    List<IntVector> forms = List.copyOf(distinct);
    return new Setting(basis, forms, SymmetryGroup.of(forms, List.of()));
  }

  private IntVector firstRay(Setting known) {
    RandomRays source = new RandomRays(start);
    for (int seed = 0; seed < DRAWS; seed++) {
      Optional<IntVector> ray = start.rayWith(equations, source.draw(seed));
      if (ray.isPresent()) {
        List<IntVector> columns = new ArrayList<>(known.basis);
        columns.add(ray.get());
        return Tableau.of(columns, ray.get().length()).column(known.basis.size()).primitive();
      }
    }
    throw new Rivals.Withdrawn();
  }

  /** Starts a new orbit, unless the ray is known. All known orbits are complete. */
  private void add(IntVector ray, List<IntVector> forms) {
    Budget.spend((long) forms.size() * ray.length());
    BitSet tight = new BitSet();
    for (int i = 0; i < forms.size(); i++) {
      tight.set(i, forms.get(i).dotSign(ray) == 0);
    }
    if (rays.putIfAbsent(tight, ray) == null) {
      withoutImages.add(tight);
      leaders.add(tight);
      orbits++;
    }
  }

  private void addImages(Setting known) {
    BitSet tight = withoutImages.element();
    IntVector ray = ray(tight);
    int size = known.forms.size();
    Budget.spend(
        (long) ray.length() * ray.length()
            + known.group.generators().size() * (2L * size + Budget.STEPS_PER_POLL));
    for (Automorphism generator : known.group.generators()) {
      BitSet image = new BitSet(size);
      for (int i = 0; i < size; i++) {
        if (tight.get(generator.image(i))) {
          image.set(i);
        }
      }
      if (!rays.containsKey(image)) {
        rays.put(image, generator.applyTransposed(ray));
        withoutImages.add(image);
      }
    }
    withoutImages.remove();
    if (rays.size() > DoubleDescription.MAX_RAYS) {
      throw new Rivals.Hopeless();
    }
  }

  /** The edges at a ray are the rays of its tight forms, in any hyperplane that misses it. */
  private void findEdges(List<IntVector> forms) {
    visited = leaders.element();
    if (tangent == null) {
      IntVector ray = ray(visited);
      List<IntVector> tight = new ArrayList<>();
      visited.stream().forEach(i -> tight.add(forms.get(i)));
      tangent =
          Conversion.toRays(
              List.of(IntVector.units(ray.length()).get(ray.support()[0])), tight, ray.length());
    }
    List<IntVector> found = tangent.advance();
    if (found != null) {
      edges.addAll(found);
      leaders.remove();
      tangent = null;
    }
  }

  /** Adds the least multiple of the visited ray with which an edge's direction is in the cone. */
  private IntVector neighbour(IntVector edge, List<IntVector> forms) {
    Budget.spend(4L * forms.size() * edge.length());
    IntVector ray = ray(visited);
    int first = visited.nextClearBit(0);
    IntVector end = Subspace.project(edge, ray, forms.get(first));
    for (int i = first; i < forms.size(); i = visited.nextClearBit(i + 1)) {
      end = forms.get(i).dotSign(end) < 0 ? Subspace.project(end, ray, forms.get(i)) : end;
    }
    return end;
  }

  private List<IntVector> lifted(List<IntVector> basis) {
    IntVector[] rows = IntVector.transpose(basis.toArray(new IntVector[0]), basis.get(0).length());
    List<IntVector> all = new ArrayList<>();
    for (IntVector ray : rays.values()) {
      Budget.spend((long) rows.length * ray.length());
      all.add(ray.dots(rows));
    }
    return all;
  }

  private IntVector ray(BitSet tight) {
    return Objects.requireNonNull(rays.get(tight));
  }
}
