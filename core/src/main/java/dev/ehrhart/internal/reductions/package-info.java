/** The theorems by which one question leads to others, and the bridges to the backends. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions;
