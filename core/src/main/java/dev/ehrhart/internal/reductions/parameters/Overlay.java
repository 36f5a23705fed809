package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.subjects.sets.HalfOpen;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;

/** Disjoint regions with the sum on each, refined by the chambers of one part after another. */
final class Overlay {
  // Joining two regions takes some dozen linear programs, and is only for the eye.
  private static final int MAX_JOINS_TRIED = 500;
  // Multiplying out is for the eye too. These bound the monomials that are made, and that are
  // added.
  private static final double MAX_MONOMIALS = 20_000;
  private static final double MAX_ADDITIONS = 200_000;
  // Nobody reads more terms than this, so later ones are left as they come.
  private static final long MAX_SHORTENED = 2_000;

  // The numbers that are worked out for all tables, which take about a second.
  private static final double MAX_TABULATED = 5e6;
  // More are worth it where the formulas would else run to many megabytes.
  private static final double TABULATED_PER_WRITTEN = 32;
  // A sum with more terms is likely to be shorter as a table.
  private static final int FEW_TERMS = 24;

  private final Regions regions;
  private final Limits limits;
  private final List<HalfOpen> domains = new ArrayList<>();
  private Map<HalfOpen, RegionSum> cells = new LinkedHashMap<>();
  private int joinsTried;
  private long monomialsShortened;

  Overlay(Regions regions, Limits limits) {
    this.regions = regions;
    this.limits = limits;
  }

  /** Adds a part, whose chambers make up its convex domain. */
  void add(HalfOpen domain, Map<HalfOpen, RegionSum> chambers) {
    Map<HalfOpen, RegionSum> finer = new LinkedHashMap<>();
    cells.forEach(
        (cell, sum) -> {
          chambers.forEach(
              (chamber, more) ->
                  regions
                      .intersection(cell, chamber)
                      .ifPresent(both -> finer.put(both, sum.add(more))));
          regions.difference(cell, domain).forEach(rest -> finer.put(rest, sum));
          limits.requireCount(BigInteger.valueOf(finer.size()), "the function", "chambers or more");
        });
    chambers.forEach(
        (chamber, sum) -> {
          List<HalfOpen> fresh = List.of(chamber);
          for (HalfOpen earlier : domains) {
            fresh =
                fresh.stream().flatMap(rest -> regions.difference(rest, earlier).stream()).toList();
          }
          fresh.forEach(rest -> finer.put(rest, sum));
        });
    cells = finer;
    domains.add(domain);
  }

  /** Returns the regions whose sum is not plainly zero, with neighbours joined where they agree. */
  List<Chamber> chambers(Atoms atoms) {
    Map<VertexTerm, Double> sizes = new HashMap<>();
    double additions =
        cells.values().stream()
            .flatMap(RegionSum::vertices)
            .mapToDouble(vertex -> sizes.computeIfAbsent(vertex, VertexTerm::expandedSize))
            .reduce(0, (a, b) -> a + b);
    boolean expands =
        additions <= MAX_ADDITIONS
            && sizes.values().stream().mapToDouble(size -> size).sum() <= MAX_MONOMIALS;
    Map<Object, List<HalfOpen>> alike = new LinkedHashMap<>();
    Map<Object, RegionSum.Written> formulas = new HashMap<>();
    Map<Object, RegionSum> origins = new HashMap<>();
    cells.forEach(
        (cell, sum) ->
            sum.write(atoms, expands, whole -> shorten(whole, cell, atoms))
                .ifPresent(
                    written -> {
                      formulas.putIfAbsent(written.key(), written);
                      origins.putIfAbsent(written.key(), sum);
                      join(cell, alike.computeIfAbsent(written.key(), key -> new ArrayList<>()));
                    }));
    List<Chamber> chambers = new ArrayList<>();
    ThinChambers thin = new ThinChambers(atoms, regions);
    boolean tabulates = atoms.integer && fitsTables(sizes.keySet(), atoms);
    alike.forEach(
        (key, same) -> {
          RegionSum.Written written = Objects.requireNonNull(formulas.get(key));
          List<ThinChambers.Source> sources = new ArrayList<>();
          if (tabulates && written.terms().map(IntSupplier::getAsInt).orElse(0) > FEW_TERMS) {
            sources.add(Objects.requireNonNull(origins.get(key)).tabulated(atoms));
          }
          written.expanded().map(thin::source).ifPresent(sources::add);
          for (HalfOpen cell : same) {
            if (sources.stream().noneMatch(source -> thin.take(cell, source, written))) {
              chambers.add(Regions.chamber(cell, written.witness(), written.finitePart()));
            }
          }
        });
    chambers.addAll(thin.joined());
    return List.copyOf(chambers);
  }

  private boolean fitsTables(Set<VertexTerm> vertices, Atoms atoms) {
    int degree = vertices.stream().mapToInt(VertexTerm::degree).max().orElse(0);
    double monomials = 1;
    for (int j = 1; j <= degree; j++) {
      monomials *= (atoms.parameters + (double) j) / j;
    }
    if (cells.size() * monomials > MAX_MONOMIALS
        || Periodic.periods(atoms.steps(), atoms.parameters).isEmpty()) {
      return false;
    }
    double expansions =
        vertices.stream()
            .mapToDouble(vertex -> (degree + 1.0) * vertex.cones() * vertex.residues())
            .sum();
    double additions =
        cells.values().stream()
            .flatMap(sum -> sum.shares.stream())
            .distinct()
            .mapToDouble(
                share ->
                    share.vertices().size()
                        * (double)
                            share.vertices().stream()
                                .mapToInt(VertexTerm::residues)
                                .max()
                                .orElse(0))
            .sum();
    double untabulated =
        cells.values().stream().flatMap(RegionSum::vertices).mapToDouble(VertexTerm::cones).sum()
            * (degree + 1);

    return expansions + additions * monomials / 2
        <= Math.max(MAX_TABULATED, TABULATED_PER_WRITTEN * untabulated);
  }

  private StepSum shorten(StepSum sum, HalfOpen cell, Atoms atoms) {
    monomialsShortened += sum.size();
    if (sum.size() == 0 || monomialsShortened > MAX_SHORTENED) {
      return sum;
    }
    StepSum reduced = atoms.on(cell, sum);
    StepSum plainest = atoms.integer ? Tabulated.shorten(reduced, atoms) : reduced;
    return plainest.size() <= sum.size() ? plainest : sum;
  }

  private void join(HalfOpen cell, List<HalfOpen> others) {
    for (int i = 0; i < others.size() && joinsTried++ < MAX_JOINS_TRIED; i++) {
      Optional<HalfOpen> union = regions.union(others.get(i), cell);
      if (union.isPresent()) {
        others.remove(i);
        join(union.get(), others);
        return;
      }
    }
    others.add(cell);
  }
}
