import org.jspecify.annotations.NullMarked;

/** Value types and extension points. */
@NullMarked
module dev.ehrhart.api {
  requires static org.jspecify;

  exports dev.ehrhart.api;
  exports dev.ehrhart.spi;
}
