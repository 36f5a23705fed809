/**
 * The options, how they are read and applied, and the exit codes. The Spark application shares this
 * package, so it uses no other of the command.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli.options;
