import org.jspecify.annotations.NullMarked;

/** The backend {@code bruteforce}: Algorithm 1 of Cao and Chen. */
@NullMarked
module dev.ehrhart.backend.bruteforce {
  requires static org.jspecify;
  requires dev.ehrhart.algebra;

  provides dev.ehrhart.spi.DeterminedSetCounter with
      dev.ehrhart.backend.bruteforce.BruteForceCounter;
}
