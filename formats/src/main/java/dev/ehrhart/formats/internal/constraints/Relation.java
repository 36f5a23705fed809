package dev.ehrhart.formats.internal.constraints;

/** How a linear form compares with zero. */
enum Relation {
  AT_LEAST,
  ABOVE,
  EQUAL,
  UNEQUAL
}
