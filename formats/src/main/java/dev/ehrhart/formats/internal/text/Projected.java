package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Local;
import dev.ehrhart.api.PolyhedralSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps some variables of a set, and makes locals of the others. */
public final class Projected {
  private Projected() {}

  public static Parsed of(Parsed parsed, List<String> kept) {
    if (parsed.weight().isPresent() || parsed.chart().isPresent()) {
      throw new InvalidInputException(
          "an input with a weight or a lattice of its own cannot be projected");
    }
    PolyhedralSet set = parsed.set();
    List<String> all =
        set.variables().isEmpty() ? Parameters.numbered(set.ambientDimension()) : set.variables();
    List<String> variables = all.subList(0, all.size() - parsed.parameters());
    for (String name : kept) {
      if (Collections.frequency(variables, name) != 1 || Collections.frequency(kept, name) != 1) {
        throw new InvalidInputException(
            Line.quote(name)
                + (variables.contains(name) ? " occurs twice" : " is no variable")
                + "; the variables are "
                + Line.listed(variables));
      }
    }
    List<String> shown = Stream.concat(kept.stream(), all.stream().skip(variables.size())).toList();
    int[] origins =
        IntStream.concat(
                shown.stream().mapToInt(all::indexOf),
                IntStream.range(0, variables.size()).filter(i -> !kept.contains(all.get(i))))
            .toArray();
    PolyhedralSet moved = new Parameters(set, all, origins).joint();
    List<Local> locals =
        new ArrayList<>(Collections.nCopies(all.size() - shown.size(), Local.any()));
    locals.addAll(moved.locals());
    PolyhedralSet image =
        (moved.locals().isEmpty() ? moved : moved.members().get(0))
            .withLocals(locals)
            .withVariables(shown);
    return new Parsed(
        set.kind() == PolyhedralSet.Kind.FIXED ? image.fixed(set.reason()) : image,
        parsed.parameters(),
        0,
        parsed.isDilation(),
        Optional.empty(),
        parsed.format(),
        parsed.summary() + "; projected to " + Line.listed(kept),
        parsed.notes(),
        Optional.empty());
  }
}
