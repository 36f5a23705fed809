/** Tables with one point in each row: plain text, CSV and what spreadsheets export. */
package dev.ehrhart.formats.internal.tables;
