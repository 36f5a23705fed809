/** Reads polytopes from the files of people and of other programs, and writes them back. */
@NullMarked
package dev.ehrhart.formats;

import org.jspecify.annotations.NullMarked;
