/** Reductions for volumes and integrals. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.reductions.volumes;
