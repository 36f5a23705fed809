package dev.ehrhart.backend.search.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The steps of a sweep and the fields of its states. They depend on the matrix, and not on t. */
final class Layout implements Serializable {
  private static final long serialVersionUID = 1L;

  final ArrayList<Step> steps = new ArrayList<>();
  final ArrayList<Tail> tails = new ArrayList<>();

  /** For each row, the tail that is all of it. */
  final int[] wholeRows;

  final @Nullable Mirror mirror;

  private final HashMap<Tail, Integer> numbers = new HashMap<>();

  Layout(Matrix matrix, List<Integer> order) {
    List<Matrix.Column> columns = cutIntoSteps(matrix, order);
    wholeRows = new int[matrix.rows.size()];
    Arrays.fill(wholeRows, Tail.NONE);
    int[] lastSteps = new int[wholeRows.length];

    for (int s = steps.size() - 1; s >= 0; s--) {
      Matrix.Column column = columns.get(s);
      steps.get(s).twin = s;
      steps.get(s).lastNeeded = s;
      for (int i = 0; i < column.rows.length; i++) {
        int row = column.rows[i];
        lastSteps[row] = Math.max(lastSteps[row], s);
        steps.get(s).lastNeeded = Math.max(steps.get(s).lastNeeded, lastSteps[row]);
        Tail tail =
            new Tail(s, column.coefficients[i], matrix.rows.get(row).isEquation(), wholeRows[row]);
        Integer known = numbers.putIfAbsent(tail, tails.size());
        wholeRows[row] = known != null ? known : tails.size();
        if (known == null) {
          tails.add(tail);
        }
      }
    }
    findFields(columns);
    mirror = Mirror.of(this).orElse(null);
  }

  /** Returns the number of a tail, if some row has it. */
  @Nullable Integer number(Tail tail) {
    return numbers.get(tail);
  }

  /** Returns the tail that a field becomes in a step. */
  int after(int tail, int step) {
    return tails.get(tail).step == step ? tails.get(tail).next : tail;
  }

  /** Returns the step that stands for all of a step's twins. */
  int leader(int step) {
    while (steps.get(step).twin != step) {
      step = steps.get(step).twin;
    }
    return step;
  }

  /** Makes the steps, and returns the column of each. */
  private List<Matrix.Column> cutIntoSteps(Matrix matrix, List<Integer> order) {
    int[] free = new int[matrix.rows.size()];
    Arrays.setAll(free, row -> matrix.rows.get(row).size());
    List<Matrix.Column> columns = new ArrayList<>();
    for (int index : order) {
      Matrix.Column column = matrix.columns.get(index);
      int copies = column.variables.size();
      int closed = 0;
      for (int row : column.rows) {
        free[row] -= copies;
        closed += free[row] == 0 ? 1 : 0;
      }
      // Running sums cannot stop at a limit of each state's own, so the last copy closes the rows.
      int together =
          !column.merges
              ? 1
              : closed == 0 || closed == column.rows.length ? copies : Math.max(1, copies - 1);
      for (int first = 0; first < copies; first += together, together = 1) {
        steps.add(new Step(column.variables.subList(first, first + together)));
        columns.add(column);
      }
    }
    return columns;
  }

  private void findFields(List<Matrix.Column> columns) {
    Interchanges interchanges = new Interchanges(this, columns);
    int[] before = {};
    for (int s = 0; s < steps.size(); s++) {
      Step step = steps.get(s);
      int[] opened = new int[columns.get(s).rows.length];
      int count = 0;
      // Descending numbers put first the tails that are needed soonest.
      TreeSet<Integer> open = new TreeSet<>(Collections.reverseOrder());
      for (int row : columns.get(s).rows) {
        if (tails.get(wholeRows[row]).step == s) {
          opened[count++] = row;
          open.add(after(wholeRows[row], s));
        }
      }
      for (int tail : before) {
        open.add(after(tail, s));
      }
      open.remove(Tail.NONE);
      step.opened = Arrays.copyOf(opened, count);
      step.fields = new int[open.size()];
      step.runStarts = new int[open.size()];
      int field = 0;
      for (List<Integer> run : interchanges.among(open, s)) {
        Arrays.fill(step.runStarts, field, field + run.size(), field);
        for (int tail : run) {
          step.fields[field++] = tail;
        }
      }
      before = step.fields;
    }
  }
}
