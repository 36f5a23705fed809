/** Sets that are not closed polytopes, as signed sums of ones that are. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.sets;
