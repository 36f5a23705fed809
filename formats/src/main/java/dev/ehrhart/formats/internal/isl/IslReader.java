package dev.ehrhart.formats.internal.isl;

import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.formats.internal.constraints.AddedVariables;
import dev.ehrhart.formats.internal.constraints.Clause;
import dev.ehrhart.formats.internal.constraints.LinearForm;
import dev.ehrhart.formats.internal.constraints.Relation;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes a set of the question in a text of isl. Its coordinates are those of the tuples, then the
 * added ones, then the parameters, and for a map its domain. Tuples that differ in name or length
 * are disjoint: short ones are padded with zeros, and one more coordinate numbers them.
 */
public final class IslReader {
  /** The coordinate that numbers the kinds of tuples. */
  private static final String TUPLE = "#";

  /** The parameter of a set that has none of its own, but cannot scale as a whole. */
  private static final String DILATION = "*";

  private final Cursor in;
  private final IslFormulas.Shared shared = new IslFormulas.Shared();
  private final List<String> parameters = new ArrayList<>();
  private final List<Clause> conditions = new ArrayList<>();
  private final List<Piece> pieces;

  /** The first name that a tuple gave to each counted place, or nothing. */
  private final List<String> written = new ArrayList<>();

  private IslReader(Source source) {
    in = IslWords.cursor(source.text());
    IslScript.Value question = new IslScript(in, shared).question(source);
    pieces = question.pieces();
    source.polynomial(question.polynomial());
    parameters.addAll(question.parameters());
  }

  public static PolyhedralSet read(Source source) {
    IslReader reader = new IslReader(source);
    List<LinearForm> arguments = reader.arguments();
    reader.pieces.forEach(piece -> reader.place(piece, arguments));
    reader.shared.noteDifferences(source);
    return reader.set(source);
  }

  /** Makes parameters of the domain of a map, and returns them. */
  private List<LinearForm> arguments() {
    if (pieces.stream().noneMatch(Piece::isMap)) {
      return List.of();
    }
    Piece first = pieces.get(0);
    if (!pieces.stream()
        .allMatch(piece -> piece.isMap() && piece.domain().equals(first.domain()))) {
      throw in.error(
          "a map is counted for one kind of tuple in its domain; restrict it with *, or count its range or its pairs");
    }
    Set<String> taken = new HashSet<>(parameters);
    List<LinearForm> arguments = new ArrayList<>();
    for (String name : first.names().subList(0, first.domain().length())) {
      String free =
          !name.isEmpty() && taken.add(name) ? name : AddedVariables.unusedName("i", taken);
      parameters.add(free);
      arguments.add(LinearForm.variable(free));
    }
    return arguments;
  }

  private void place(Piece piece, List<LinearForm> arguments) {
    List<LinearForm> values = new ArrayList<>(arguments);
    for (int place = 0; place < piece.range().length(); place++) {
      String name = piece.names().get(values.size());
      if (place == written.size()) {
        written.add("");
      }
      if (written.get(place).isEmpty() && !parameters.contains(name) && !written.contains(name)) {
        written.set(place, name);
      }
      values.add(coordinate(place));
    }
    conditions.add(piece.at(values));
  }

  /** Pieces may name a place differently, so forms know it by its number. */
  static LinearForm coordinate(int place) {
    return LinearForm.variable(String.valueOf(place));
  }

  private PolyhedralSet set(Source source) {
    AddedVariables added = shared.added;
    List<String> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>(written);
    taken.addAll(parameters);
    for (String name : written) {
      columns.add(String.valueOf(columns.size()));
      String numbered = "x" + columns.size();
      names.add(
          !name.isEmpty()
              ? name
              : taken.add(numbered) ? numbered : AddedVariables.unusedName("x", taken));
    }
    Map<Space, Integer> tuples = new HashMap<>();
    for (Piece piece : pieces) {
      tuples.putIfAbsent(piece.range(), tuples.size());
    }
    if (tuples.size() > 1) {
      columns.add(TUPLE);
      names.add(AddedVariables.unusedName("tuple", taken));
    }
    columns.addAll(added.variables());
    names.addAll(added.names(taken));
    List<String> variables = new ArrayList<>(names);
    variables.removeAll(parameters.isEmpty() ? source.askedParameters() : List.of());
    boolean dilated =
        parameters.isEmpty()
            && source.askedParameters().isEmpty()
            && (columns.size() > written.size() || added.hasQuantifiers());
    columns.addAll(dilated ? List.of(DILATION) : parameters);
    names.addAll(
        dilated
            ? List.of(taken.add("t") ? "t" : AddedVariables.unusedName("t", taken))
            : parameters);

    List<Clause> all = new ArrayList<>(List.of(union(tuples, dilated)));
    all.addAll(added.definitions());
    Clause clause = Clause.allOf(all);

    if (!variables.isEmpty()) {
      source.fact("variables " + Line.listed(variables));
    }
    if (dilated) {
      source.dilation();
      String t = names.get(names.size() - 1);
      source.note(
          "floor, mod, exists and the numbers of different tuples cannot scale, so this is a family in one parameter "
              + t
              + ", which multiplies only the constants of the comparisons without them; "
              + t
              + " = 1 is the set as written");
    }
    int own = dilated ? 1 : parameters.size();
    source.parameters(own);
    PolyhedralSet set = added.set(columns, names, clause);
    source.added(set.ambientDimension() - own - written.size() - (tuples.size() > 1 ? 1 : 0));
    return set;
  }

  private Clause union(Map<Space, Integer> tuples, boolean dilated) {
    InputLimits.checkEntries((long) pieces.size() * written.size());
    List<Clause> union = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Space space = pieces.get(i).range();
      List<Clause> own =
          new ArrayList<>(List.of(dilated ? dilate(conditions.get(i)) : conditions.get(i)));
      for (int place = space.length(); place < written.size(); place++) {
        own.add(new Clause.Comparison(coordinate(place), Relation.EQUAL, in.line()));
      }
      if (tuples.size() > 1) {
        LinearForm number = new LinearForm(Rational.of(tuples.getOrDefault(space, 0)));
        own.add(
            new Clause.Comparison(
                LinearForm.variable(TUPLE).minus(number, in.line()), Relation.EQUAL, in.line()));
      }
      union.add(Clause.allOf(own));
    }
    return union.isEmpty() ? Clause.constant(false, in.line()) : Clause.anyOf(union);
  }

  /** Multiplies the constants by t, in the comparisons that have no added variable. */
  private static Clause dilate(Clause clause) {
    if (clause instanceof Clause.Junction junction) {
      return new Clause.Junction(
          junction.all(), junction.members().stream().map(IslReader::dilate).toList());
    }
    Clause.Comparison row = (Clause.Comparison) clause;
    LinearForm form = row.form();
    if (form.coefficients().keySet().stream().anyMatch(AddedVariables::isAdded)) {
      return row;
    }
    LinearForm scaled =
        form.minus(new LinearForm(form.constant()), row.line())
            .add(form.constant(), LinearForm.variable(DILATION), row.line());
    return new Clause.Comparison(scaled, row.relation(), row.line());
  }
}
