package dev.ehrhart.internal.reductions.parameters;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.StepExpression;
import dev.ehrhart.internal.planner.Limits;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.ChamberList;
import dev.ehrhart.internal.subjects.sets.SplitSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Finds the closed forms of a family without its determined variables, and factor by factor. */
public final class ShortChambers {
  private ShortChambers() {}

  public static void offer(ChamberList asked, Offers offers) {
    List<Part> given = Part.of(asked.set(), asked.parameters(), asked.weight(), asked.integer());
    // A checkpoint of an earlier release knows only the cones of the set as it is written.
    if (asked.set().hasParts() && offers.planner().awaitsItsCheckpoint()) {
      Chambers.offer(asked, given, offers);
      return;
    }
    int parameters = asked.parameters();
    List<Part> parts =
        given.stream().map(part -> part.withoutDetermined(parameters, asked.integer())).toList();
    List<Part> factors =
        parts.size() == 1 && parts.get(0).times() == 1
            ? parts.get(0).factors(parameters)
            : List.of();
    if (factors.size() > 1 && new Fibration(parts.get(0).set(), parameters).isBounded()) {
      List<ChamberList> questions =
          factors.stream()
              .map(
                  part ->
                      new ChamberList(
                          SplitSet.of(part.formula()), parameters, part.weight(), asked.integer()))
              .toList();
      offers.add(
          asked,
          Route.viaAll("a product", questions, 0, lists -> product(lists, asked, offers.limits())));
    } else {
      Chambers.offer(asked, parts, offers);
    }
  }

  private static List<Chamber> product(
      List<List<Chamber>> lists, ChamberList asked, Limits limits) {
    Regions regions = new Regions(asked.parameters(), asked.integer());
    List<Chamber> all = lists.get(0);
    for (List<Chamber> next : lists.subList(1, lists.size())) {
      List<Chamber> finer = new ArrayList<>();
      for (Chamber one : all) {
        for (Chamber other : next) {
          StepExpression formula =
              StepExpression.product(List.of(one.finitePart(), other.finitePart()));
          regions
              .intersection(regions.of(one), regions.of(other))
              .ifPresent(both -> finer.add(Regions.chamber(both, one.witness(), formula)));
        }
        limits.requireCount(BigInteger.valueOf(finer.size()), "the function", "chambers or more");
      }
      all = finer;
    }
    return List.copyOf(all);
  }
}
