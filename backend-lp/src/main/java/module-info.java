import org.jspecify.annotations.NullMarked;

/** The backend {@code lp}: determined sets by linear programs. */
@NullMarked
module dev.ehrhart.backend.lp {
  requires static org.jspecify;
  requires dev.ehrhart.algebra;
  requires lpsolve;

  provides dev.ehrhart.spi.DeterminedSetCounter with
      dev.ehrhart.backend.lp.LpCounter;
}
