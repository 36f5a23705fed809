/** What the core shares with its own backends. Nothing here is API. */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.spi.internal;
