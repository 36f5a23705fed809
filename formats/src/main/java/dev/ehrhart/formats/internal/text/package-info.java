/** What every reader needs: decoding, lines, numbers, rows and the limits on input. */
package dev.ehrhart.formats.internal.text;
