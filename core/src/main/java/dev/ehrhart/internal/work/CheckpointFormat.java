package dev.ehrhart.internal.work;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.spi.Tally;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Version 1 of the checkpoint file. Every later release must read it.
 *
 * <pre>
 * ehrhart-checkpoint 1
 * job DIGEST MARK STRAGGLER...   one for each job, followed by its sums
 * sum KEY INTEGER...             the key is URL-encoded
 * sha256 DIGEST                  of all earlier lines
 * </pre>
 */
final class CheckpointFormat {
  private static final String MAGIC = "ehrhart-checkpoint ";
  private static final String HEADER = MAGIC + "1\n";
  private static final String TRAILER = "sha256 ";

  private CheckpointFormat() {}

  static String write(Map<String, Ledger> ledgers) {
    StringBuilder text = new StringBuilder(HEADER);
    ledgers.forEach(
        (job, live) -> {
          Ledger ledger = live.snapshot();
          line(text, "job " + job + " " + ledger.mark(), ledger.stragglers());
          for (String key : ledger.sum().keys()) {
            line(
                text,
                "sum " + URLEncoder.encode(key, StandardCharsets.UTF_8),
                ledger.sum().get(key));
          }
        });
    return text + TRAILER + digest(text.toString()) + "\n";
  }

  /** Returns one or more ledgers under the digests of their jobs, in the order of the file. */
  static Map<String, Ledger> read(String text) {
    if (!text.startsWith(MAGIC)) {
      throw new InvalidInputException("it is not a checkpoint");
    }
    if (!text.startsWith(HEADER)) {
      throw new InvalidInputException("it is damaged, or has a newer format than version 1");
    }
    String body = text.substring(0, Math.max(0, text.lastIndexOf(TRAILER)));
    if (!text.equals(body + TRAILER + digest(body) + "\n") || !body.startsWith(HEADER + "job ")) {
      throw new InvalidInputException("it is damaged (the checksum does not match)");
    }
    Map<String, Ledger> ledgers = new LinkedHashMap<>();
    Tally sum = Tally.empty();
    try {
      for (String line : body.lines().skip(1).toList()) {
        List<String> words = List.of(line.split(" ", -1));
        List<BigInteger> numbers = words.stream().skip(2).map(BigInteger::new).toList();
        if (words.get(0).equals("job")) {
          sum = Tally.empty();
          List<Long> places = numbers.stream().map(BigInteger::longValueExact).toList();
          ledgers.put(
              words.get(1), new Ledger(places.get(0), places.subList(1, places.size()), sum));
        } else {
          sum.add(URLDecoder.decode(words.get(1), StandardCharsets.UTF_8), numbers);
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
      throw new InvalidInputException("it is damaged (a line is malformed)", e);
    }
    return ledgers;
  }

  static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static void line(StringBuilder text, String start, List<? extends Number> numbers) {
    text.append(start);
    numbers.forEach(number -> text.append(' ').append(number));
    text.append('\n');
  }
}
