/** What plans and jobs are built from. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.algebra.jobs;
