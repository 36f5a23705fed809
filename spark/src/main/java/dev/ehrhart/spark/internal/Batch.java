package dev.ehrhart.spark.internal;

import dev.ehrhart.Ehrhart;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;

/** Answers a question for many polytopes, each on one core, and keeps the order of the input. */
final class Batch {
  private final Consumer<Answer> sink;
  private final Map<Long, Answer> early = new HashMap<>();
  private long next;

  private Batch(Consumer<Answer> sink) {
    this.sink = sink;
  }

  static void run(JavaSparkContext context, Question question, Items items, Consumer<Answer> sink) {
    Work<Item, Map<Long, Answer>> work =
        share -> {
          Ehrhart library = question.library().withThreads(1);
          Map<Long, Answer> answers = new HashMap<>();
          for (Item item : share) {
            answers.put(item.place(), question.answer(library, item));
          }
          return answers;
        };
    Waves.run(context, "batch", work, items, items.estimate(), new Batch(sink)::arrive);
  }

  private void arrive(Map<Long, Answer> answers) {
    early.putAll(answers);
    for (Answer answer = early.remove(next); answer != null; answer = early.remove(++next)) {
      sink.accept(answer);
    }
  }
}
