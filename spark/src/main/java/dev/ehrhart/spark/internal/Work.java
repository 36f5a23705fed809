package dev.ehrhart.spark.internal;

import java.io.Serializable;
import java.util.List;

/** What one task does with its units. It has no effect but its result, so it may be repeated. */
public interface Work<U, R> extends Serializable {
  R run(List<U> units);
}
