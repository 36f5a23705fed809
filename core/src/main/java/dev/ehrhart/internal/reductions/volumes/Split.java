package dev.ehrhart.internal.reductions.volumes;

import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.internal.subjects.polytopes.RationalPolytope;
import java.util.ArrayList;
import java.util.List;

/** A volume as a factor times the volumes of some polytopes of lower dimension. */
public record Split(String theorem, Rational factor, List<RationalPolytope> parts) {
  Route<Rational> route() {
    List<Volume> questions = new ArrayList<>();
    for (RationalPolytope part : parts) {
      questions.add(new Volume(part));
    }
    return Route.viaAll(theorem + " of " + parts.size() + " parts", questions, 0, this::volume);
  }

  public Rational volume(List<Rational> ofParts) {
    Rational product = factor;
    for (Rational volume : ofParts) {
      product = product.multiply(volume);
    }
    return product;
  }
}
