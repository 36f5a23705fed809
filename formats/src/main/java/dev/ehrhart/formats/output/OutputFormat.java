package dev.ehrhart.formats.output;

import java.util.Locale;

/** The notations for results. More may be added. */
public enum OutputFormat {
  /** For reading in a terminal. Its layout may change. */
  TEXT,
  /** One object on one line, with exact numbers as strings. Keys may be added. */
  JSON,
  /** Rows under a header, for values, levels and points. */
  CSV,
  /** A whole document that needs only amsmath. */
  LATEX,
  /** A module without dependencies that defines the exact function {@code ehrhart(t)}. */
  PYTHON,
  /** A piecewise quasi-polynomial in integer parameters, for isl and barvinok's {@code iscc}. */
  ISL;

  /** Returns the lower-case name that {@code --format} takes. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
