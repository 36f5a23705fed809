/** Scripts and sessions of Python, Sage, Julia, R and polymake. */
package dev.ehrhart.formats.internal.scripts;
