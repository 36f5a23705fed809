package dev.ehrhart.internal.reductions;

import dev.ehrhart.algebra.cones.DoubleDescription;
import dev.ehrhart.algebra.numbers.Rationals;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.internal.geometry.Census;
import dev.ehrhart.internal.geometry.Discontinuities;
import dev.ehrhart.internal.geometry.Factor;
import dev.ehrhart.internal.geometry.RationalPolytope;
import dev.ehrhart.internal.planner.Offers;
import dev.ehrhart.internal.planner.Question;
import dev.ehrhart.internal.planner.Reduction;
import dev.ehrhart.internal.planner.Route;
import dev.ehrhart.internal.questions.Changes;
import dev.ehrhart.internal.questions.Dimension;
import dev.ehrhart.internal.questions.Grid;
import dev.ehrhart.internal.questions.Values;
import dev.ehrhart.internal.questions.VertexCensus;
import dev.ehrhart.internal.questions.VertexList;
import dev.ehrhart.internal.questions.Volume;
import dev.ehrhart.spi.internal.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * Constraints that fall into blocks without a common variable describe a product, and L(P × Q, t) =
 * L(P,t)·L(Q,t). The same holds for interiors and volumes, and the shape follows from the factors'.
 */
final class Products implements Reduction {
  @Override
  public void offer(Question<?> question, Offers offers) {
    if (!(question.set() instanceof RationalPolytope set) || set.factors().isEmpty()) {
      return;
    }
    if (question instanceof Dimension asked) {
      offers.add(asked, Route.answer("product", dimension(set, offers)));
    } else if (offers.ask(new Dimension(set)) < 0) {
      // Another factor may be unbounded, so none is asked.
      return;
    } else if (question instanceof Values asked) {
      offers.add(
          asked,
          combine(
              set,
              factor -> new Values(factor, asked.region(), asked.dilations()),
              Products::multiply));
    } else if (question instanceof Volume asked) {
      offers.add(asked, combine(set, Volume::new, Rational::multiply));
    } else if (question instanceof VertexCensus asked) {
      offers.add(asked, combine(set, VertexCensus::new, Census::times));
    } else if (question instanceof Grid asked) {
      offers.add(
          asked,
          combine(
              set,
              factor -> new Grid(factor, asked.coarsest()),
              (left, right) -> Rationals.gcd(List.of(left, right))));
    } else if (question instanceof Changes asked) {
      offers.add(asked, combine(set, Changes::new, Discontinuities::times));
    } else if (question instanceof VertexList asked) {
      offerVertices(asked, offers);
    }
  }

  private static <R> Route<R> combine(
      RationalPolytope set, Function<RationalPolytope, Question<R>> ask, BinaryOperator<R> times) {
    List<Question<R>> parts = new ArrayList<>();
    int count = 0;
    for (Factor factor : set.factors()) {
      parts.add(ask.apply(factor.polytope()));
      count += factor.places().size();
    }
    return Route.viaAll(
        "product of "
            + count
            + " factors"
            + (parts.size() < count ? ", " + parts.size() + " distinct" : ""),
        parts,
        0,
        answers -> {
          R product = answers.get(0);
          for (int i = 0; i < answers.size(); i++) {
            for (int copy = i == 0 ? 1 : 0; copy < set.factors().get(i).places().size(); copy++) {
              CancelledException.throwIfInterrupted();
              product = times.apply(product, answers.get(i));
            }
          }
          return product;
        });
  }

  private static List<BigInteger> multiply(List<BigInteger> left, List<BigInteger> right) {
    List<BigInteger> products = new ArrayList<>(left.size());
    for (int i = 0; i < left.size(); i++) {
      products.add(left.get(i).multiply(right.get(i)));
    }
    return products;
  }

  /** One empty factor makes the product empty, even if another is unbounded. */
  private static int dimension(RationalPolytope set, Offers offers) {
    int sum = 0;
    InvalidInputException unbounded = null;
    for (Factor factor : set.factors()) {
      try {
        int dimension = offers.ask(new Dimension(factor.polytope()));
        if (dimension < 0) {
          return dimension;
        }
        sum += dimension * factor.places().size();
      } catch (InvalidInputException e) {
        unbounded = unbounded == null ? e : unbounded;
      }
    }
    if (unbounded != null) {
      throw unbounded;
    }
    return sum;
  }

  private static void offerVertices(VertexList asked, Offers offers) {
    RationalPolytope set = asked.set();
    BigInteger count = BigInteger.ONE;
    for (Factor factor : set.factors()) {
      int size = offers.ask(new VertexList(factor.polytope())).size();
      count = count.multiply(BigInteger.valueOf(size).pow(factor.places().size()));
    }
    if (count.compareTo(BigInteger.valueOf(DoubleDescription.MAX_RAYS)) > 0) {
      offers.refuse(
          new LimitExceededException(
              "there are "
                  + count
                  + " vertices, above the limit of "
                  + DoubleDescription.MAX_RAYS));
      return;
    }
    List<Point> vertices = List.of(Point.of(new long[set.ambientDimension()]));
    for (Factor factor : set.factors()) {
      for (List<Integer> place : factor.places()) {
        vertices = extend(vertices, place, offers.ask(new VertexList(factor.polytope())));
      }
    }
    List<Point> sorted = new ArrayList<>(vertices);
    Collections.sort(sorted);
    offers.add(asked, Route.answer("product", Collections.unmodifiableList(sorted)));
  }

  private static List<Point> extend(List<Point> starts, List<Integer> place, List<Point> choices) {
    List<Point> longer = new ArrayList<>();
    for (Point start : starts) {
      for (Point choice : choices) {
        Budget.spend((long) Budget.STEPS_PER_POLL * start.dimension());
        List<Rational> coordinates = new ArrayList<>(start.coordinates());
        for (int i = 0; i < place.size(); i++) {
          coordinates.set(place.get(i), choice.get(i));
        }
        longer.add(Point.of(coordinates));
      }
    }
    return longer;
  }
}
