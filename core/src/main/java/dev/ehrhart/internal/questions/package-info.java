/** What can be asked about a polytope, each with the type of its answer. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.internal.questions;
