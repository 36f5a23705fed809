package dev.ehrhart.internal.work;

import dev.ehrhart.algebra.jobs.Digest;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/**
 * The text of a checkpoint. Every later release must read both versions.
 *
 * <pre>
 * ehrhart-checkpoint 2
 * question DIGEST                      one for each question
 * job DIGEST MARK STRAGGLER...         one for each job, followed by the next three kinds
 * plan DIGEST UNITS BUILD SPLIT NAMES
 * sum KEY INTEGER...
 * block FIRST END NAMES MARK STRAGGLER...   followed by its own sums
 * sha256 DIGEST                        of all earlier lines
 * </pre>
 *
 * <p>KEY and SPLIT are URL-encoded. Version 1 has only the lines job, sum and sha256.
 */
final class CheckpointFormat {
  private static final String MAGIC = "ehrhart-checkpoint ";
  private static final String HEADER = MAGIC + "2\n";
  private static final String FIRST_HEADER = MAGIC + "1\n";
  private static final String TRAILER = "sha256 ";

  private CheckpointFormat() {}

  /** What a file holds: the digests of the questions that were asked, and the jobs. */
  record Contents(Collection<String> questions, List<SavedJob> jobs) {}

  static String write(Contents contents) {
    StringBuilder text = new StringBuilder(HEADER);
    for (String question : contents.questions) {
      line(text, "question " + question, List.of());
    }
    for (SavedJob job : contents.jobs) {
      Block settled = job.ledger().settled();
      line(text, "job " + job.subject() + " " + settled.mark(), settled.stragglers());
      SavedJob.Origin origin = job.origin();
      if (origin != null) {
        line(
            text,
            "plan " + origin.plan(),
            List.of(origin.units(), origin.build(), encode(origin.split()), settled.names));
      }
      sums(text, settled.sum);
      for (Block block : job.ledger().open()) {
        String start = "block " + block.first + " " + block.end + " " + block.names;
        line(text, start + " " + block.mark(), block.stragglers());
        sums(text, block.sum);
      }
    }
    return text + TRAILER + Digest.of(text.toString()) + "\n";
  }

  static Contents read(String text) {
    if (!text.startsWith(MAGIC)) {
      throw new InvalidInputException("it is not a checkpoint");
    }
    if (!text.startsWith(HEADER) && !text.startsWith(FIRST_HEADER)) {
      throw new InvalidInputException("it is damaged, or has a newer format than version 2");
    }
    String body = text.substring(0, Math.max(0, text.lastIndexOf(TRAILER)));
    if (!text.equals(body + TRAILER + Digest.of(body) + "\n")) {
      throw new InvalidInputException("it is damaged (the checksum does not match)");
    }
    Deque<List<String>> lines = new ArrayDeque<>();
    body.lines().skip(1).forEach(line -> lines.add(List.of(line.split(" ", -1))));
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    try {
      while (nextIs(lines, "question")) {
        contents.questions.add(lines.remove().get(1));
      }
      while (nextIs(lines, "job")) {
        contents.jobs.add(job(lines));
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InvalidInputException("it is damaged (a line is malformed)", e);
    }
    if (!lines.isEmpty() || contents.jobs.isEmpty()) {
      throw new InvalidInputException("it is damaged (a line is missing or out of place)");
    }
    return contents;
  }

  private static SavedJob job(Deque<List<String>> lines) {
    List<String> job = lines.remove();
    SavedJob.Origin origin = null;
    long names = 0;
    if (nextIs(lines, "plan")) {
      List<String> plan = lines.remove();
      origin =
          new SavedJob.Origin(
              plan.get(1), Long.parseLong(plan.get(2)), plan.get(3), decode(plan.get(4)));
      names = Long.parseLong(plan.get(5));
    }
    Block settled = block(0, Long.MAX_VALUE, names, numbers(job, 2), lines);
    List<Block> open = new ArrayList<>();
    while (nextIs(lines, "block")) {
      List<Long> all = numbers(lines.remove(), 1);
      open.add(block(all.get(0), all.get(1), all.get(2), all.subList(3, all.size()), lines));
    }
    return new SavedJob(job.get(1), origin, new Ledger(settled, open));
  }

  private static Block block(
      long first, long end, long names, List<Long> places, Deque<List<String>> lines) {
    Tally sum = Tally.empty();
    while (nextIs(lines, "sum")) {
      List<String> words = lines.remove();
      sum.add(decode(words.get(1)), words.stream().skip(2).map(BigInteger::new).toList());
    }
    return new Block(first, end, names, places.get(0), places.subList(1, places.size()), sum);
  }

  private static boolean nextIs(Deque<List<String>> lines, String word) {
    return !lines.isEmpty() && lines.element().get(0).equals(word);
  }

  private static List<Long> numbers(List<String> words, int from) {
    return words.stream().skip(from).map(Long::valueOf).toList();
  }

  private static void sums(StringBuilder text, Tally sum) {
    for (String key : sum.keys()) {
      line(text, "sum " + encode(key), sum.get(key));
    }
  }

  private static void line(StringBuilder text, String start, List<?> words) {
    text.append(start);
    words.forEach(word -> text.append(' ').append(word));
    text.append('\n');
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  private static String decode(String word) {
    return URLDecoder.decode(word, StandardCharsets.UTF_8);
  }
}
