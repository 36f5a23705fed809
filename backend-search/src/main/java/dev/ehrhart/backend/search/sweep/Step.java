package dev.ehrhart.backend.search.sweep;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The fixing of one variable, or of the sum of several with equal columns, for every t alike. */
final class Step implements Serializable {
  private static final long serialVersionUID = 1L;

  final int[] variables;

  /** The rows that this step opens. */
  int[] opened = {};

  /** The tails of the state after this step. Interchangeable ones are neighbours. */
  int[] fields = {};

  /** For each field, where its run of interchangeable ones starts. */
  int[] runStarts = {};

  /** The last step of any of this one's rows. */
  int lastNeeded;

  /** Whether an interchange swaps this step or an earlier one with a later one. */
  boolean partsTwins;

  /** A step whose variables get the same range, because some interchange swaps the two. */
  int twin;

  Step(List<Integer> variables) {
    this.variables = new int[variables.size()];
    Arrays.setAll(this.variables, variables::get);
  }
}
