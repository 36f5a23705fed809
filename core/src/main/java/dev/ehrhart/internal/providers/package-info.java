/** Finds the providers, and narrows them to those that the user allows. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.providers;
