/** One class for each command, and the session that they share. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli.commands;
