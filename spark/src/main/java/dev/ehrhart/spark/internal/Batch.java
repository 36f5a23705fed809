package dev.ehrhart.spark.internal;

import dev.ehrhart.Ehrhart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;

/** Answers a request for many polytopes, each on one core, and keeps the order of the input. */
final class Batch {
  private final Consumer<ItemResult> sink;
  private final Map<Long, ItemResult> early = new HashMap<>();
  private long next;

  private Batch(Consumer<ItemResult> sink) {
    this.sink = sink;
  }

  static void run(
      JavaSparkContext context, Request request, Items items, Consumer<ItemResult> sink) {
    List<String> words = request.words;
    Work<Item, Map<Long, ItemResult>> work =
        share -> {
          Request copy = new Request(words);
          Ehrhart library = copy.library().withThreads(1);
          Map<Long, ItemResult> answers = new HashMap<>();
          for (Item item : share) {
            answers.put(item.place(), copy.answer(library, item));
          }
          return answers;
        };
    Waves.run(context, "batch", work, items, items.estimate(), new Batch(sink)::arrive);
  }

  private void arrive(Map<Long, ItemResult> answers) {
    early.putAll(answers);
    for (ItemResult answer = early.remove(next); answer != null; answer = early.remove(++next)) {
      sink.accept(answer);
    }
  }
}
