import org.jspecify.annotations.NullMarked;

/** Exact linear algebra for the other modules. It is not API, and may change in any release. */
@NullMarked
module dev.ehrhart.algebra {
  requires static org.jspecify;
  requires transitive dev.ehrhart.api;

  exports dev.ehrhart.algebra.cones to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.lattices to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.levels to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular;
  exports dev.ehrhart.algebra.modular to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.numbers to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.programs to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.weights to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.symmetry to
      dev.ehrhart.core,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.series to
      dev.ehrhart.core,
      dev.ehrhart.backend.unimodular;
  exports dev.ehrhart.algebra.systems to
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.formats,
      dev.ehrhart.core,
      dev.ehrhart.backend.search;
  exports dev.ehrhart.algebra.vectors to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.faces to
      dev.ehrhart.core,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.volumes to
      dev.ehrhart.core,
      dev.ehrhart.backend.volume;
  exports dev.ehrhart.algebra.jobs to
      dev.ehrhart.core,
      dev.ehrhart.formats,
      dev.ehrhart.plot,
      dev.ehrhart.backend.bruteforce,
      dev.ehrhart.backend.lp,
      dev.ehrhart.backend.search,
      dev.ehrhart.backend.unimodular,
      dev.ehrhart.backend.volume;
}
