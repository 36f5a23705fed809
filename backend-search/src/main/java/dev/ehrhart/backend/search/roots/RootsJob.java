package dev.ehrhart.backend.search.roots;

import dev.ehrhart.algebra.modular.ChineseRemainder;
import dev.ehrhart.api.CancelledException;
import dev.ehrhart.spi.Job;
import dev.ehrhart.spi.Tally;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sums of some passes. The tally has a remainder for each count, under the numbers of its pass
 * and of a prime.
 */
final class RootsJob implements Job<RootsJob.Unit> {
  private static final long serialVersionUID = 1L;

  private final List<Pass> passes;
  private final List<List<Field>> fields;

  /** Some beginnings with one state. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Unit(int pass, int[][] beginnings) implements Serializable {}

  RootsJob(List<Pass> passes) {
    this.passes = passes;
    fields =
        passes.stream()
            .map(
                pass ->
                    Field.of(pass.order(), pass.length() * pass.length())
                        .limit(pass.primes())
                        .toList())
            .toList();
  }

  @Override
  public String phase() {
    return "roots of unity";
  }

  @Override
  public String fingerprint() {
    StringBuilder text = new StringBuilder("roots " + List.of(Dealer.FEWEST_LANES, Pass.WIDTH));
    for (Pass pass : passes) {
      text.append(List.of(pass.order(), pass.primes(), pass.known()));
      pass.blocks()
          .forEach(
              block ->
                  text.append(
                      block.variables().stream()
                          .map(each -> List.of(each.rows(), each.weight(), each.most()))
                          .toList()));
      for (Coefficient count : pass.counts()) {
        text.append(count.margins())
            .append(
                count.factors().stream()
                    .map(each -> List.of(each.block(), each.degree(), each.exponent()))
                    .toList());
      }
    }
    return text.toString();
  }

  @Override
  public Stream<Unit> units() {
    Dealer dealer = new Dealer(passes);
    return Stream.iterate(dealer.next(), Optional::isPresent, previous -> dealer.next())
        .map(Optional::orElseThrow);
  }

  @Override
  public long estimatedUnits() {
    double units = 0;
    for (Pass pass : passes) {
      double beginnings = Necklaces.beginnings(pass.length(), pass.order())[pass.known() - 1];
      double states = pass.known() == pass.length() ? 1 : 2.0 * pass.order() * pass.order();
      units += beginnings / Pass.WIDTH + Math.min(beginnings, states);
    }
    return (long) units;
  }

  @Override
  public Tally run(Unit unit) {
    NecklaceSum sum = new NecklaceSum(passes.get(unit.pass), unit.beginnings);
    Tally tally = Tally.empty();
    List<Field> own = fields.get(unit.pass);
    for (int prime = 0; prime < own.size(); prime++) {
      CancelledException.throwIfInterrupted();
      tally.add(unit.pass + " " + prime, sum.modulo(own.get(prime)));
    }
    return tally;
  }

  /** The mean over all q^n tuples is the count, and each necklace stands for q rotations. */
  Map<Coefficient, BigInteger> counts(Tally tally) {
    Map<Coefficient, BigInteger> counts = new HashMap<>();
    for (int number = 0; number < passes.size(); number++) {
      Pass pass = passes.get(number);
      long[] primes = fields.get(number).stream().mapToLong(Field::prime).toArray();
      ChineseRemainder remainders = new ChineseRemainder(primes);
      BigInteger tuples = BigInteger.valueOf(pass.order()).pow(pass.length() - 1);
      for (int i = 0; i < pass.counts().size(); i++) {
        BigInteger symmetries = Assignments.symmetries(pass.counts().get(i).margins());
        List<BigInteger> own = new ArrayList<>();
        for (long prime : primes) {
          BigInteger sum = tally.get(number + " " + own.size()).get(i);
          own.add(sum.multiply(symmetries).multiply(tuples.modInverse(BigInteger.valueOf(prime))));
        }
        counts.put(pass.counts().get(i), remainders.recover(own));
      }
    }
    return counts;
  }
}
