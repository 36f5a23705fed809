/** The ehrhart command. Its flags, exit codes and JSON are a contract; its classes are not. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.cli;
