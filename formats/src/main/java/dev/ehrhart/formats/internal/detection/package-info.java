/** Tells which format an input is in. */
package dev.ehrhart.formats.internal.detection;
