/**
 * What the kit expects, by the plainest methods there are. This code shares no hull, triangulation,
 * pipeline or linear algebra with the library, so a fault there cannot hide in both.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.tck.reference;
