/** Nested lists: JSON, and the lists of Python, Sage, Mathematica and MATLAB. */
package dev.ehrhart.formats.internal.lists;
