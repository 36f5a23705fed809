package dev.ehrhart.spi;

import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Weight;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a {@link FormatReader} has found in a file. It is immutable. */
public final class Contents {
  private final PolyhedralSet set;
  private final int parameters;
  private final Optional<Weight> weight;
  private final List<String> notes;

  private Contents(PolyhedralSet set, int parameters, Optional<Weight> weight, List<String> notes) {
    this.set = set;
    this.parameters = parameters;
    this.weight = weight;
    this.notes = notes;
  }

  /** Takes a set. {@link PolyhedralSet#of} makes one of a polytope. */
  public static Contents of(PolyhedralSet set) {
    return new Contents(set, 0, Optional.empty(), List.of());
  }

  /** Takes a family of sets. */
  public static Contents of(ParametricSet family) {
    return new Contents(family.joint(), family.parameters().size(), Optional.empty(), List.of());
  }

  /** Adds a polynomial to be summed, in the variables followed by any parameters. */
  public Contents withWeight(Weight polynomial) {
    return new Contents(set, parameters, Optional.of(polynomial), notes);
  }

  /** Adds a warning about a choice that the author of the file might not expect. */
  public Contents withNote(String note) {
    return new Contents(
        set, parameters, weight, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** Returns the set, in the variables followed by any parameters. */
  public PolyhedralSet set() {
    return set;
  }

  /** Returns the number of parameters. */
  public int parameters() {
    return parameters;
  }

  /** Returns the polynomial to be summed, if there is one. */
  public Optional<Weight> weight() {
    return weight;
  }

  /** Returns the warnings. */
  public List<String> notes() {
    return notes;
  }
}
