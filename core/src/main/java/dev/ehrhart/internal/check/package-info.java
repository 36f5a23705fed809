/** The laws, plain counts and comparisons that the check and the compatibility kit share. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.check;
