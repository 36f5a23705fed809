import org.jspecify.annotations.NullMarked;

/** Exact linear algebra for the other modules. It is not API, and may change in any release. */
@NullMarked
module dev.ehrhart.algebra {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;

  exports dev.ehrhart.algebra to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.unimodular;
}
