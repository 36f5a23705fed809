package dev.ehrhart.backend.search.roots;

import dev.ehrhart.api.CancelledException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds up the terms of a {@link Pass} for all necklaces with some beginnings, which have one {@link
 * Necklaces#state}. Each beginning is a lane, and all lanes go on with the same residues.
 */
final class NecklaceSum {
  private final Pass pass;
  private final int length;
  private final int known;
  private final int width;
  // The residues of each lane. Those after its beginning are only in the first.
  private final int[][] residues;
  private final List<Assignments> assignments;
  // By level from the last of the beginning on, by block, by degree and by lane.
  private final double[][][][] series;
  // By count, by state and by lane: the sum of z^−margins over the assignments so far, over the
  // repeats.
  private final double[][][] weights;
  private final double[][] totals;
  private final double[] shares;
  private final double[] factor;
  private final double[] power;
  private final double[] product;
  private final List<List<List<Block.Variable>>> variables;

  NecklaceSum(Pass pass, int[][] beginnings) {
    this.pass = pass;
    length = pass.length();
    known = beginnings[0].length;
    width = beginnings.length;
    residues =
        Arrays.stream(beginnings).map(each -> Arrays.copyOf(each, length)).toArray(int[][]::new);
    assignments = pass.counts().stream().map(count -> new Assignments(count.margins())).toList();
    series = new double[length - known + 1][pass.blocks().size()][][];
    for (double[][][] level : series) {
      Arrays.setAll(level, block -> new double[pass.degree(block) + 1][width]);
    }
    weights =
        assignments.stream().map(each -> new double[each.states][width]).toArray(double[][][]::new);
    totals = new double[assignments.size()][width];
    shares = new double[width];
    factor = new double[width];
    power = new double[width];
    product = new double[width];
    variables =
        IntStream.range(0, length)
            .mapToObj(
                level ->
                    pass.blocks().stream()
                        .map(
                            block ->
                                block.variables().stream()
                                    .filter(each -> each.level() == level)
                                    .toList())
                        .toList())
            .toList();
  }

  /** Returns a remainder for each count. */
  long[] modulo(Field field) {
    for (double[][] block : series[0]) {
      Arrays.stream(block).forEach(lanes -> Arrays.fill(lanes, 0));
      Arrays.fill(block[0], 1);
    }
    Arrays.stream(weights).forEach(states -> Arrays.fill(states[0], 1));
    Arrays.stream(totals).forEach(lanes -> Arrays.fill(lanes, 0));
    Lanes lanes = new Lanes(field.prime(), width);
    for (int level = 0; level < known; level++) {
      extend(level, field, lanes);
    }
    visit(known, field, lanes);
    return Arrays.stream(totals)
        .mapToLong(each -> Arrays.stream(each).mapToLong(value -> (long) value).sum())
        .toArray();
  }

  private void visit(int level, Field field, Lanes lanes) {
    if (level == length) {
      for (int count = 0; count < totals.length; count++) {
        addTerm(count, lanes);
      }
      return;
    }
    CancelledException.throwIfInterrupted();
    int[] path = residues[0];
    int highest = Necklaces.highest(path, level, pass.order());
    for (path[level] = path[level - 1]; path[level] <= highest; path[level]++) {
      extend(level, field, lanes);
      visit(level + 1, field, lanes);
    }
  }

  /** Takes in the root of one more margin. */
  private void extend(int level, Field field, Lanes lanes) {
    double[][][] before = series[Math.max(0, level - known)];
    double[][][] after = series[Math.max(0, level - known + 1)];
    for (int block = 0; block < after.length; block++) {
      double[][] source = before[block];
      for (Block.Variable variable : variables.get(level).get(block)) {
        multiply(after[block], source, variable, field, lanes);
        source = after[block];
      }
      copy(after[block], source, source.length);
    }
    for (int lane = 0; lane < (level < known ? width : 1); lane++) {
      shares[lane] =
          field.reciprocals()[Necklaces.repeats(residues[lane], level, length, pass.order())];
    }
    for (int count = 0; count < weights.length; count++) {
      int previous = -1;
      for (Assignments.Step step : assignments.get(count).steps.get(level)) {
        double[] to = weights[count][step.to()];
        setWeights(level, step.margin(), field, lanes);
        if (step.to() == previous) {
          lanes.multiplyAdd(to, factor, weights[count][step.from()], to);
        } else {
          lanes.multiply(to, factor, weights[count][step.from()]);
        }
        previous = step.to();
      }
    }
  }

  /** Multiplies a series by (1 − m^(most + 1))/(1 − m), for the monomial m of a variable. */
  private void multiply(
      double[][] out, double[][] source, Block.Variable variable, Field field, Lanes lanes) {
    int weight = variable.weight();
    copy(out, source, Math.min(weight, out.length));
    setPowers(variable, 1, 1, field);
    for (int k = weight; k < out.length; k++) {
      lanes.multiplyAdd(out[k], factor, out[k - weight], source[k]);
    }
    if (variable.most() != Block.UNBOUNDED) {
      int beyond = weight * (variable.most() + 1);
      setPowers(variable, variable.most() + 1, -1, field);
      for (int k = out.length - 1; k >= beyond; k--) {
        lanes.multiplyAdd(out[k], factor, out[k - beyond], out[k]);
      }
    }
  }

  private void setPowers(Block.Variable variable, int exponent, int sign, Field field) {
    List<Integer> rows = variable.rows();
    int differing = rows.isEmpty() || rows.get(0) >= known ? 1 : width;
    for (int lane = 0; lane < differing; lane++) {
      long sum = 0;
      for (int i = 0; i < rows.size(); i++) {
        int row = rows.get(i);
        sum += residues[row < known ? lane : 0][row];
      }
      factor[lane] = sign * field.roots()[(int) (sum * exponent % pass.order())];
    }
    spread(differing);
  }

  private void setWeights(int level, int margin, Field field, Lanes lanes) {
    int differing = level >= known ? 1 : width;
    for (int lane = 0; lane < differing; lane++) {
      factor[lane] =
          lanes.multiply(
              field.roots()[(pass.order() - margin) * residues[lane][level] % pass.order()],
              shares[lane]);
    }
    spread(differing);
  }

  /**
   * Repeats the first factors in all lanes. Copies are far quicker than to fill an array of
   * doubles.
   */
  private void spread(int given) {
    for (int filled = given; filled < width; filled *= 2) {
      System.arraycopy(factor, 0, factor, filled, Math.min(filled, width - filled));
    }
  }

  private void addTerm(int count, Lanes lanes) {
    double[] term = weights[count][weights[count].length - 1];
    List<Coefficient.Factor> factors = pass.counts().get(count).factors();
    for (int i = 0; i < factors.size(); i++) {
      Coefficient.Factor each = factors.get(i);
      double[] base = series[series.length - 1][each.block()][each.degree()];
      double[] raised = base;
      for (int bit = Integer.highestOneBit(each.exponent()) >> 1; bit > 0; bit >>= 1) {
        lanes.multiply(power, raised, raised);
        raised = power;
        if ((each.exponent() & bit) != 0) {
          lanes.multiply(power, power, base);
        }
      }
      if (i + 1 < factors.size()) {
        lanes.multiply(product, term, raised);
        term = product;
      } else {
        lanes.multiplyAdd(totals[count], term, raised, totals[count]);
      }
    }
  }

  private void copy(double[][] out, double[][] source, int terms) {
    for (int k = 0; k < terms && out != source; k++) {
      System.arraycopy(source[k], 0, out[k], 0, width);
    }
  }
}
