package dev.ehrhart.check;

import dev.ehrhart.api.Description;
import dev.ehrhart.internal.check.InputText;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** What a {@link Check} found for one polytope. */
public final class CheckReport {
  private final Description description;
  private final Supplier<String> input;
  private final List<CheckRow> rows;
  private final Optional<Difference> difference;

  CheckReport(Description description, List<CheckRow> rows, Optional<Difference> difference) {
    this(description, () -> InputText.of(description), rows, difference);
  }

  CheckReport(
      Description description,
      Supplier<String> input,
      List<CheckRow> rows,
      Optional<Difference> difference) {
    this.input = input;
    this.description = description;
    this.rows = List.copyOf(rows);
    this.difference = difference;
  }

  /** Returns the polytope. */
  public Description description() {
    return description;
  }

  /** Returns the polytope or set as the contents of a file that the command reads. */
  public String inputText() {
    return input.get();
  }

  /** Returns the computations, and then the laws that speak of this polytope. */
  public List<CheckRow> rows() {
    return rows;
  }

  /** Returns the first difference for P or, if there is none, for P°. */
  public Optional<Difference> difference() {
    return difference;
  }

  /** Tells whether results differ or a law is broken. */
  public boolean hasDisagreement() {
    return has(Verdict.DIFFERS) || has(Verdict.BROKEN);
  }

  /** Tells whether something was confirmed, and nothing disagreed or failed. */
  public boolean passed() {
    return (has(Verdict.AGREES) || has(Verdict.HOLDS))
        && !hasDisagreement()
        && !has(Verdict.FAILED);
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n", inputText(), "");
    rows.forEach(row -> lines.add(row.toString()));
    difference.ifPresent(first -> lines.add(first.toString()));
    return lines.toString();
  }

  private boolean has(Verdict verdict) {
    return rows.stream().anyMatch(row -> row.verdict() == verdict);
  }
}
