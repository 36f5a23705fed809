/** Determined sets by linear programs: lp_solve proposes, exact pivots decide. It is not API. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.backend.lp;
