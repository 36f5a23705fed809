/** The paper's step function H, and the dilations at which it and L change. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.levels;
