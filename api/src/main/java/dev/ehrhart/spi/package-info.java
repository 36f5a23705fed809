/**
 * The extension points, and the units of work that they hand to threads or to a cluster.
 *
 * <p>{@link dev.ehrhart.spi.Provider} states the rules that all extension points share.
 */
@org.jspecify.annotations.NullMarked
package dev.ehrhart.spi;
