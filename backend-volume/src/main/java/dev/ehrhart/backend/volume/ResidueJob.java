package dev.ehrhart.backend.volume;

import dev.ehrhart.api.CancelledException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Runner;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds up multiples of iterated residues, one to a unit. The tally has a key for each denominator.
 */
final class ResidueJob implements Job<Integer> {
  private static final long serialVersionUID = 1L;

  private final String subject;
  private final Term[] terms;

  /** A residue and its factor. */
  record Term(IteratedResidue residue, BigInteger factor) implements Serializable {}

  /** Takes a text that determines the terms and their order. */
  ResidueJob(String subject, List<Term> terms) {
    this.subject = subject;
    this.terms = terms.toArray(new Term[0]);
  }

  Rational sum(Runner runner) {
    Tally tally = runner.run(this);
    Rational sum = Rational.ZERO;
    for (String key : tally.keys()) {
      CancelledException.throwIfInterrupted();
      sum = sum.add(Rational.of(tally.get(key).get(0), new BigInteger(key)));
    }
    return sum;
  }

  @Override
  public Tally run(Integer unit) {
    Rational value = terms[unit].residue.value();
    return Tally.empty()
        .add(
            value.denominator().toString(),
            List.of(value.numerator().multiply(terms[unit].factor)));
  }

  @Override
  public String phase() {
    return "volume";
  }

  @Override
  public String fingerprint() {
    return "residues 1 " + subject;
  }

  @Override
  public Stream<Integer> units() {
    return IntStream.range(0, terms.length).boxed();
  }

  @Override
  public long estimatedUnits() {
    return terms.length;
  }
}
