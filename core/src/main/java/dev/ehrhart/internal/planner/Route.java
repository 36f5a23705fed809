package dev.ehrhart.internal.planner;

import dev.ehrhart.spi.Plan;
import dev.ehrhart.spi.Provider;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One offer for a question: a plan to run, or other questions and how to combine their answers.
 *
 * @param <R> the answer
 */
public abstract class Route<R> {
  private Route() {}

  abstract Rival<R> enter(Inquiry inquiry, Question<R> question);

  /** Offers an answer that is already there. */
  public static <R> Route<R> answer(String name, R answer) {
    return viaAll(name, List.<Question<R>>of(), 0, none -> answer);
  }

  /** Offers to ask one other question. */
  public static <A, R> Route<R> via(String name, Question<A> part, Function<A, R> last) {
    return viaAll(name, List.of(part), 0, answers -> last.apply(answers.get(0)));
  }

  /** Offers to ask several questions, and to combine their answers in about so many seconds. */
  public static <A, R> Route<R> viaAll(
      String name, List<? extends Question<A>> parts, double seconds, Function<List<A>, R> last) {
    return new Route<>() {
      @Override
      Rival<R> enter(Inquiry inquiry, Question<R> question) {
        return new Combination<>(inquiry, name, parts, seconds, last);
      }
    };
  }

  /** Offers a plan, whose faults are blamed on a backend unless it is the library's own. */
  public static <R> Route<R> plan(@Nullable Provider backend, Plan<R> plan) {
    return new Route<>() {
      @Override
      Rival<R> enter(Inquiry inquiry, Question<R> question) {
        return new PlanRival<>(inquiry, question, backend, plan);
      }
    };
  }
}
