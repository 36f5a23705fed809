/** The process as the user meets it: output, messages, the progress bar and the timeout. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli.terminal;
