package dev.ehrhart.formats.internal.lists;

import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.formats.internal.normaliz.NormalizInput;
import dev.ehrhart.formats.internal.normaliz.NormalizReader;
import dev.ehrhart.formats.internal.normaliz.NormalizType;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.Iterator;
import java.util.List;

/** Reads PyNormaliz's {@code Cone(type=rows, ...)} as the Normaliz file with the same items. */
final class PyNormalizReader {
  static final String CONE = "cone";

  private PyNormalizReader() {}

  static PolyhedralSet read(Node call, Source source) {
    NormalizInput input = new NormalizInput();
    for (Iterator<Node> arguments = call.items().iterator(); arguments.hasNext(); ) {
      Node value = arguments.next();
      // The older form is NmzCone("type", rows).
      if (value.key().isEmpty() && !value.isList() && arguments.hasNext()) {
        value = arguments.next().withKey(value.text());
      }
      if (value.key().isEmpty() || value.key().equals("rays")) {
        throw Line.error(
            value.line(),
            "a cone of rays is unbounded; for PyNormaliz, name the input type, as in"
                + " Cone(polytope=[[0, 0], [1, 0]])");
      }
      NormalizType type = NormalizType.named(value.key());
      if (type == null) {
        throw Line.error(
            value.line(),
            "PyNormaliz's "
                + Line.quote(value.key())
                + " is not supported: it is no input type that describes a rational polytope");
      }
      boolean oneRow = value.isFlat() && !value.items().isEmpty();
      input.add(
          type, oneRow ? List.of(TreeReader.row(value)) : TreeReader.matrix(value), value.line());
    }
    if (!input.knowsDimension()) {
      throw Line.error(call.line(), "the cone has no rows");
    }
    source.fact("PyNormaliz's Cone, with the columns of Normaliz");
    return NormalizReader.read(input, source);
  }
}
