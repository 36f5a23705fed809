/** PALP's matrices and weight systems. */
package dev.ehrhart.formats.internal.palp;
