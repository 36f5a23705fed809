/** Cross-validation: all backends against each other and against the theorems. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.check;
