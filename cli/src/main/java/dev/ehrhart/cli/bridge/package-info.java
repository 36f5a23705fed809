/** The child process of the Python package. The two ship together, so their protocol is no API. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli.bridge;
