/** Scripts and sessions of Python and Sage. */
package dev.ehrhart.formats.internal.scripts;
