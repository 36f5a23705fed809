/**
 * Results as text, JSON, CSV, LaTeX and Python: start at {@link
 * dev.ehrhart.formats.output.ResultWriter}.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.formats.output;
