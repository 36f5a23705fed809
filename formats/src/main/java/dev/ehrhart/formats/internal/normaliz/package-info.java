/** Normaliz's input files. */
package dev.ehrhart.formats.internal.normaliz;
