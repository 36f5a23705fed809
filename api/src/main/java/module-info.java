import org.jspecify.annotations.NullMarked;

/** Value types and extension points. */
@NullMarked
module dev.ehrhart.api {
  requires static org.jspecify;

  exports dev.ehrhart.api;
  exports dev.ehrhart.spi;
  exports dev.ehrhart.spi.internal to
      dev.ehrhart.algebra,
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular;
}
