/**
 * The child process of the Python package. The two ship together, so their protocol is no API. It
 * still only grows, so that a released package can serve as a test of today's flags and JSON.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli.bridge;
