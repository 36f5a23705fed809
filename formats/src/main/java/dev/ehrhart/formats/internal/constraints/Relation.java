package dev.ehrhart.formats.internal.constraints;

/** How a linear form compares with zero. */
public enum Relation {
  AT_LEAST,
  ABOVE,
  EQUAL,
  UNEQUAL;

  /** Returns how the greater side of a sign, less the smaller one, compares with zero. */
  public static Relation of(String sign) {
    return switch (sign) {
      case "=", "==" -> EQUAL;
      case "!=", "<>" -> UNEQUAL;
      case "<", ">" -> ABOVE;
      default -> AT_LEAST;
    };
  }
}
