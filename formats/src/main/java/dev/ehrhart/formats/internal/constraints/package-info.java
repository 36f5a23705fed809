/** Linear constraints as people write them. */
package dev.ehrhart.formats.internal.constraints;
