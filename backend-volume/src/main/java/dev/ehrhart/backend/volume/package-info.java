/** Volumes and integrals by Lawrence's formula, residues, descent, symmetry and fans. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.volume;
