package dev.ehrhart.backend.search.enumeration;

import dev.ehrhart.algebra.jobs.TunedJob;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts several dilations. Each is a block, whose sum depends neither on the basis nor on the
 * subtrees into which it was cut, and whose key in the tally is its place in the list.
 */
final class CountJob implements TunedJob<CountJob.Unit> {
  private static final long serialVersionUID = 1L;

  record Unit(int target, Subtree subtree, int part, int parts) implements Serializable {}

  private final String subject;
  private final Body body;
  private final Search.Target[] targets;
  private final int[] wanted;
  private final Cursors cursors;

  /** Takes about how many units each target should have, which is 0 if it misses the lattice. */
  CountJob(String subject, Body body, Search.Target[] targets, int[] wanted) {
    this.subject = subject;
    this.body = body;
    this.targets = targets;
    this.wanted = wanted;
    cursors = new Cursors(body);
  }

  /** Reads the counts from the sum of all units. */
  List<BigInteger> counts(Tally tally) {
    List<BigInteger> counts = new ArrayList<>();
    for (int i = 0; i < targets.length; i++) {
      List<BigInteger> count = tally.get(Integer.toString(i));
      counts.add(count.isEmpty() ? BigInteger.ZERO : count.get(0));
    }
    return counts;
  }

  @Override
  public String phase() {
    return "subtrees";
  }

  @Override
  public String subject() {
    return subject;
  }

  @Override
  public String fingerprint() {
    return subject + " along " + body.frame().axes() + " in " + split();
  }

  @Override
  public String split() {
    return Arrays.stream(wanted).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  @Override
  public CountJob withSplit(String split) {
    int[] saved = Arrays.stream(split.split(" ")).mapToInt(Integer::parseInt).toArray();
    return new CountJob(subject, body, targets, saved);
  }

  @Override
  public Share share(Unit unit) {
    return new Share(Integer.toString(unit.target), unit.part, unit.parts);
  }

  @Override
  public Stream<Unit> units() {
    return IntStream.range(0, targets.length)
        .filter(target -> wanted[target] > 0)
        .boxed()
        .flatMap(this::units);
  }

  private Stream<Unit> units(int target) {
    // A new cursor has no history, so the split is the same every time.
    List<Subtree> parts =
        wanted[target] == 1
            ? List.of(Subtree.WHOLE)
            : Subtree.split(targets[target].cursor(body), wanted[target]);
    return IntStream.range(0, parts.size())
        .mapToObj(part -> new Unit(target, parts.get(part), part, parts.size()));
  }

  @Override
  public long estimatedUnits() {
    return Arrays.stream(wanted).asLongStream().sum();
  }

  @Override
  public Tally run(Unit unit) {
    BigInteger count =
        cursors.with(targets[unit.target], cursor -> new Walk(cursor, unit.subtree).count());
    return Tally.empty().add(Integer.toString(unit.target), List.of(count));
  }
}
