/** The matrix files of LattE, cdd, lrs and PolyLib. */
package dev.ehrhart.formats.internal.matrices;
