package dev.ehrhart.tck;

import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Takes every liberty that {@link Job} allows a cluster: it runs serialised copies, last unit
 * first, more than once and on many threads, and trusts the fingerprint.
 */
final class StrictRunner implements Runner {
  // Each is run five more times, and shared state shows on the first few as well as on all.
  private static final int CONCURRENT_UNITS = 8;

  private final Map<String, List<Map<String, List<BigInteger>>>> byFingerprint = new HashMap<>();

  @Override
  public <U extends Serializable> Tally run(Job<U> job) {
    Job<U> remote = copy(job);
    List<U> units = units(job);
    List<U> again = units(job);
    Property.requireEqual(() -> "the number of units the second time", again.size(), units.size());
    Tally sum = Tally.empty();
    List<Map<String, List<BigInteger>>> parts = new ArrayList<>();
    for (int i = units.size() - 1; i >= 0; i--) {
      Tally part = remote.run(copy(units.get(i)));
      parts.add(contents(part));
      sum.add(part);
      Property.requireEqual(
          () -> "a unit's tally on a second run of the job",
          contents(job.run(again.get(i))),
          contents(part));
    }
    Threads.requireSameAsAlone(
        units.stream()
            .limit(CONCURRENT_UNITS)
            .<Supplier<?>>map(unit -> () -> contents(job.run(unit)))
            .toList());
    String fingerprint = job.fingerprint();
    Property.require(
        parts.equals(byFingerprint.computeIfAbsent(fingerprint, first -> parts)),
        () -> "two jobs with different tallies have the fingerprint " + fingerprint);
    return sum;
  }

  private static <U extends Serializable> List<U> units(Job<U> job) {
    try (Stream<U> units = job.units()) {
      return units.toList();
    }
  }

  private static Map<String, List<BigInteger>> contents(Tally tally) {
    Map<String, List<BigInteger>> contents = new TreeMap<>();
    tally.keys().forEach(key -> contents.put(key, tally.get(key)));
    return contents;
  }

  // What is read is what was just written, so it has the same type.
  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(value.getClass().getName() + " cannot be serialised: " + e, e);
    }
  }
}
