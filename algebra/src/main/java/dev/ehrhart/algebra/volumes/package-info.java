/** What the methods for volumes and integrals share. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.volumes;
